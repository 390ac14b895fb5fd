import { charAt, isAlphanumeric, skipRun } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';
import { takeRun } from './common/stars.ts';

/** `__init__.py`, `self._cache`, `_get_all`, `∬_R` and `Name:____` keep their underscores. `__really__` is bold. */
export const literalUnderscores: Habit = {
  inlineStarts: {
    _(scanner, at) {
      const { text } = scanner;
      const previous = charAt(text, at - 1);
      const end = skipRun(text, at);
      const SHORTEST_BLANK = 4;
      if (end - at >= SHORTEST_BLANK) return scanner.keepAsText(at, end);
      if (isAlphanumeric(previous)) return false;
      const LONGEST_NAME = 60;
      const ahead = text.slice(at, at + LONGEST_NAME);
      // The rest of the word decides, and after a dunder an equals sign too.
      if (scanner.isEdge(at + ahead.length) && /^(?:[\w.]*|\w*__ )$/.test(ahead) && scanner.hold(at)) return true;
      // `__name__`, and the two characters after it.
      const DUNDER = /^__([a-z][a-z\d]*(?:_[a-z\d]+)*)__(?!\w)(.{0,2})/is;
      const dunder = DUNDER.exec(ahead);
      if (dunder) return isName(previous, dunder) && scanner.keepAsText(at, at + dunder[1].length + 4);
      // The two sides of `(a)_n` and `∬_R`.
      const INDEX = /^[)\]}./\\+<=>|~\u2200-\u22ff]_+[a-z\d{(\u00c0-\u052f]/i;
      const isIndex = INDEX.test(previous + ahead);
      const isMember = previous === '.' && isAlphanumeric(charAt(text, at - 2));
      if (isIndex && (isMember || /[{(]/.test(text[end]))) return scanner.keepAsText(at, end);
      // `_load_all`, `_getValue`, `_run(` and `_config.yml`.
      const PRIVATE = /^_{1,2}(?:[a-z\d]+(?:_[a-z\d]|\(|\.[a-z]|[A-Z])|[A-Z]+[\d_])/;
      if (!isIndex && (!PRIVATE.test(ahead) || previous > '\x7f')) return false;
      // It may open emphasis after all, but a frame does not expect that.
      return takeRun(scanner, at, end, 'unlikely');
    },
  },
};

function isName(previous: string, [, word, after]: RegExpExecArray): boolean {
  // In prose, only the word tells `__init__` from `__really__`.
  const KNOWN_DUNDER =
    /^(?:init|main|\w*name|annotations|FILE|LINE|DATE|TIME|new|str|repr|len|call|eq|ne|[lg][te]|hash|a?(?:iter|next|enter|exit)|dict|class|slots|doc|file|func|all|[ri]?(?:add|sub|mul)|bool|contains|version|author|future|proto|pycache|tests|mocks|module|builtins|import|(?:get|set|del)(?:item|attr|attribute|state)?)$/;
  return /[./\\]/.test(previous) || /^(?:[([/\\]|\.\w| =)/.test(after) || word.includes('_') || KNOWN_DUNDER.test(word);
}
