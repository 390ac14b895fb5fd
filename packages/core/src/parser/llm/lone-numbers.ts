import { matchAt } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import type { BlockTree } from '../block/tree.ts';
import type { Habit } from './common/dialect.ts';

const NUMBER_ALONE = /(\d{1,9})[.)][ \t]*$/y;
const LONGEST_LIST = 100;

/** An answer that is only `144.` is a number, and no empty list. */
export const loneNumbers: Habit = {
  blockStarts: { '0123456789': startNumber },
};

function startNumber(tree: BlockTree, line: Line, container: Block): Next {
  const digits = matchAt(NUMBER_ALONE, line.text, line.content)?.[1];
  if (!digits) return undefined;
  const number = Number(digits);
  // The text of a first item may follow on the next line.
  const isItem = container.kind === 'list' ? number < LONGEST_LIST : number === 1 && line.ending === 'newline';
  return isItem ? undefined : addParagraphLine(tree, line, container);
}
