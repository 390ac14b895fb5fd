import { trim } from '../../text/chars.ts';
import { type Block, DONE, type Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';
import { addFormula, openFormula } from './common/formula-block.ts';
import { hasCommand, hasTwoWords, holdsWord, isMarkup, isWords, looksLikeTex } from './common/maths-guesses.ts';

/** `$$` or `\[` at the start of a line opens display maths, and may touch it: `$$x +⏎y$$`. `$$ Mid-range` is text. */
export const displayMath: Habit = {
  blockStarts: { '$\\': startFormula },
};

/** The start of a growing body, which may yet turn out to be TeX or words. */
function isUndecided(rest: string): boolean {
  return rest.length < LONGEST_HOLD && !looksLikeTex(rest) && !hasTwoWords(rest) && !/\$\$|\\\]\s*\S\S/.test(rest);
}

/** `\[draft\] is a label`, `\[1\] Smith` and `\[1] Smith` are prose, but `\[ x \]` alone on its line is not. */
function isBracketedProse(rest: string): boolean {
  const [body, after] = rest.split('\\]', 2);
  if (after === undefined) return isWords(body) || (!hasCommand(body) && /^[^[]*\]/.test(body));
  return isMarkup(body) || (!looksLikeTex(body) && (trim(after).length > 1 || holdsWord(body.split(/\s/, 1)[0])));
}

/** `$$$`, `$$ is its id` and `$$ or $$$` are text. */
function isDollarProse(rest: string): boolean {
  const [body, after] = rest.split('$$', 2);
  return rest[0] === '$' || after?.[0] === '$' || (isWords(body) && (after === undefined || /\w/.test(after)));
}

function startFormula(tree: BlockTree, line: Line, container: Block): Next {
  const opener = line.text.slice(line.content, line.content + 2);
  const rest = line.text.slice(line.content + 2);
  if (opener !== '$$' && opener !== '\\[') return undefined;
  if (line.growing && isUndecided(rest)) return DONE;
  if (opener === '\\[') return isBracketedProse(rest) ? undefined : addFormula(tree, line, container, opener, '\\]');
  // In `so $$⏎x⏎$$`, the last line closes a formula of the paragraph.
  if (isDollarProse(rest) || openFormula(tree.tip)?.startsWith(opener)) return undefined;
  return addFormula(tree, line, container, opener, opener);
}
