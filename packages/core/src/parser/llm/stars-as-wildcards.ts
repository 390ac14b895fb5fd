import { isAlphanumeric } from '../../text/chars.ts';
import { lastOpener, starHabit, takeStars } from './common/stars.ts';
import type { Habit } from './dialect.ts';

/** The characters on both sides of `COUNT(*)`, `"*"`, and the globs of paths. */
const ENCLOSED = /^(?:\(\)|\[\]|""|''|<>|\/[/.])$/;
/** What follows the star in `*.ts`, `*.*`, `(char *)`, `t.*,` and the end of a comment. */
const WILDCARD = /^(?:\.[\w*{]|[/),;>])/;
/** `*.env*` */
const CLOSES_IN_WORD = /^[^\s*]*\w\*(?![\w./])/;
const ARGUMENTS = ['args', 'kwargs', 'kwds', 'argv'];
const LONGEST_WORD = 40;

/** In `COUNT(*)`, `*.js`, `.*` and `f(*args, **kwargs)`, the stars are text. */
export const starsAsWildcards: Habit = /* @__PURE__ */ starHabit((scanner, start, end) => {
  const { text } = scanner;
  const previous = text[start - 1] ?? ' ';
  const after = text.slice(end, end + LONGEST_WORD);
  const single = end - start === 1;
  const isEnclosed =
    ENCLOSED.test(previous + after[0]) && (single || (previous === '/' && lastOpener(scanner)?.text !== '**'));
  const isPattern = single && previous === '.' && /[\s^("'/]/.test(text[start - 2] ?? ' ');
  if (isEnclosed || isPattern || (after.startsWith('/*') && /\s/.test(previous))) return scanner.keepAsText(start, end);

  const word = /^\w*/.exec(after)?.[0] ?? '';
  if (word && /[\s(]/.test(previous) && ARGUMENTS.some((name) => name.startsWith(word))) {
    if (scanner.isEdge(end + word.length)) return scanner.hold(start);
    if (ARGUMENTS.includes(word) && after[word.length] !== '*') return scanner.keepAsText(start, end);
  }
  if (!single || isAlphanumeric(previous) || !WILDCARD.test(after)) return false;
  if (CLOSES_IN_WORD.test(after) && /\s/.test(previous)) return false;
  return /\s/.test(previous) ? scanner.keepAsText(start, end) : takeStars(scanner, start, end, 'closer');
});
