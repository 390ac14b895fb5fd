import { addParagraphLine } from '../block/paragraph.ts';
import { splitRow } from '../scan/row.ts';
import type { Habit } from './common/dialect.ts';

/** In `| Basic | 2 |⏎Most pick it.`, the line with no pipe is a paragraph, and no row. */
export const sentenceUnderTable: Habit = {
  textLine(tree, line, container) {
    if (container.kind !== 'table' || line.char === '|') return undefined;
    line.provisional = true;
    // Where rows start with no pipe, the first one may be yet to come.
    if (line.growing && container.first?.text.slice(0, 1) !== '|') return undefined;
    const isRow = splitRow(line.text.slice(line.content), tree.syntax, line.growing).length > 1;
    return isRow ? undefined : addParagraphLine(tree, line, container);
  },
};
