import { matchAt } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import type { BlockTree } from '../block/tree.ts';
import type { Habit } from './common/dialect.ts';

const NUMBER_ALONE = /(\d{1,9})[.)][ \t]*$/y;

/** A number at the start of a line shows as it was typed. */
export const typedNumbers: Habit = {
  // `4. Spruce⏎2. Oak` shows 4 and 2. A list whose numbers are all the same asks to be counted.
  keepsNumbers: () => true,
  blockStarts: { '0123456789': startLoneNumber },
};

/** An answer that is only `144.` is a number, and no empty list. */
function startLoneNumber(tree: BlockTree, line: Line, container: Block): Next {
  const digits = matchAt(NUMBER_ALONE, line.text, line.content)?.[1];
  if (!digits) return undefined;
  const number = Number(digits);
  const LONGEST_LIST = 100;
  // The text of a first item may follow on the next line.
  const isItem = container.kind === 'list' ? number < LONGEST_LIST : number === 1 && line.ending === 'newline';
  return isItem ? undefined : addParagraphLine(tree, line, container);
}
