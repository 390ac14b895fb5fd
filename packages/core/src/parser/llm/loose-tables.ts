import { trim } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import { isIndented } from '../block/containers.ts';
import type { Line } from '../block/line.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import { addTable, confirmTable, lineText } from '../block/table.ts';
import type { BlockTree } from '../block/tree.ts';
import { countCells, scanDelimiterRow, splitRow } from '../scan/row.ts';
import type { Habit } from './common/dialect.ts';

/** A table need not be parted from the text around it, and its delimiter row need not be exact. */
export const looseTables: Habit = {
  blockStarts: {
    // In `- Hours:⏎| Day | Opens |`, the row is no lazy continuation of the item, and so may head a table.
    '|'(tree, line, container) {
      const { tip } = tree;
      const isLazy = tip.kind === 'paragraph' && tip !== container && !tip.lastLine?.piped;
      if (isLazy && (line.growing || trim(line.text).endsWith('|'))) tree.closeBelow(container);
      return undefined;
    },
  },
  textLine(tree, line, container) {
    if (container.kind === 'table') return endAtSentence(tree, line, container) ?? widen(tree, line, container);
    return line.char === '|' || line.char === '-' || line.char === ':' ? confirm(tree, line, container) : undefined;
  },
};

/** `|a|b|⏎|-|` is a table, though its delimiter row has the wrong count, an odd cell, or too little indentation. */
function confirm(tree: BlockTree, line: Line, container: Block): Next {
  const { tip, syntax } = tree;
  if (tip.kind !== 'paragraph' || !tip.lastLine || line.midLine || isIndented(line, container)) return undefined;
  const delimiters = line.text.slice(line.content);
  const align = delimiters.includes('|') && scanDelimiterRow(delimiters);
  const header = lineText(tip, tip.lastLine);
  if (!align || !header.includes('|')) return undefined;
  const length = countCells(splitRow(header, syntax, false, align.length));
  const fitted = Array.from({ length }, (_, index) => align[index] ?? null);
  return length > 0 ? confirmTable(tree, line, container, fitted) : undefined;
}

/** In `| Basic | 2 |⏎Most pick it.`, the line with no pipe is a paragraph, and no row. */
function endAtSentence(tree: BlockTree, line: Line, table: Block<'table'>): Next {
  if (line.char === '|') return undefined;
  line.provisional = true;
  // Where rows start with no pipe, the first one may be yet to come.
  if (line.growing && table.first?.text.slice(0, 1) !== '|') return undefined;
  const isRow = splitRow(line.text.slice(line.content), tree.syntax, line.growing).length > 1;
  return isRow ? undefined : addParagraphLine(tree, line, table);
}

/** If the first row has more cells than the header, and the delimiter row has too, then the header was short. */
function widen(tree: BlockTree, line: Line, { first, last, text, end, detail }: Block<'table'>): Next {
  if (!first || first !== last) return undefined;
  const columns = detail.align.length;
  line.provisional = true;
  const cells = countCells(splitRow(line.text.slice(line.content), tree.syntax, line.growing, columns));
  const align = cells > columns && scanDelimiterRow(text.toString())?.slice(0, cells);
  if (!align || align.length <= columns) return undefined;
  const header = { text: first.text.toString(), start: first.start, end: first.end };
  const wider = addTable(tree, tree.discard(), { align, confirmed: true }, header);
  wider.text = text;
  tree.close();
  tree.extend(wider, end);
  return wider;
}
