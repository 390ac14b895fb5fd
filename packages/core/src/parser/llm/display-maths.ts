import { trim } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import type { Habit } from './common/dialect.ts';
import { addFormula, openFormula } from './common/formula-block.ts';
import { hasTwoWords, holdsWord, isWords, looksLikeTex, startsWithWord } from './common/maths-guesses.ts';

/** `$$` or `\[` at the start of a line opens display maths, and may touch it: `$$x +⏎y$$`. `$$ Mid-range` is text. */
export const displayMaths: Habit = {
  blockStarts: { '$\\': startFormula },
  holdsLine({ text, content }) {
    const opener = text.slice(content, content + 2);
    if (opener !== '$$' && opener !== '\\[') return false;
    const body = text.slice(content + 2);
    return !looksLikeTex(body) && !hasTwoWords(body) && !/\$\$|\\\]\s*\S\S/.test(body);
  },
};

/** `\[draft\] is a label` and `\[1\] Smith` are prose, but `\[ x \]` alone on its line is not. */
function isBracketedProse(rest: string): boolean {
  const closer = rest.indexOf('\\]');
  if (closer < 0) return startsWithWord(rest) && !looksLikeTex(rest);
  const body = rest.slice(0, closer);
  return !looksLikeTex(body) && (trim(rest.slice(closer + 2)).length > 1 || holdsWord(body.split(/\s/, 1)[0]));
}

/** `$$$`, `$$ is its id` and `$$ or $$$` are text. */
function isDollarProse(rest: string): boolean {
  const [body, after] = rest.split('$$', 2);
  return rest[0] === '$' || after?.[0] === '$' || (isWords(body) && (after === undefined || /\w/.test(after)));
}

function startFormula(tree: BlockTree, line: Line, container: Block): Next {
  const opener = line.text.slice(line.content, line.content + 2);
  const rest = line.text.slice(line.content + 2);
  if (opener === '\\[') return isBracketedProse(rest) ? undefined : addFormula(tree, line, container, opener, '\\]');
  // In `so $$⏎x⏎$$`, the last line closes a formula of the paragraph.
  if (opener !== '$$' || isDollarProse(rest) || openFormula(tree.tip)?.startsWith(opener)) return undefined;
  return addFormula(tree, line, container, opener, opener);
}
