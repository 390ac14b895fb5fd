import { testAt } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import { startRule, UNDERLINE } from '../block/heading.ts';
import type { Line } from '../block/line.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import type { BlockTree } from '../block/tree.ts';
import type { Habit } from './common/dialect.ts';

/** In `Regards,⏎The desk⏎---`, the rule is a rule: only a single line above `---` or `===` is a heading. */
export const linesAboveRule: Habit = {
  blockStarts: { '-=': startUnderLines },
};

function startUnderLines(tree: BlockTree, line: Line, container: Block): Next {
  if (container.kind !== 'paragraph' || !container.lastLine?.previous) return undefined;
  if (!testAt(UNDERLINE, line.text, line.content)) return undefined;
  return (line.char === '-' && startRule(tree, line, container)) || addParagraphLine(tree, line, container);
}
