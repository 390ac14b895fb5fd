import type { Block, Next } from '../block/block.ts';
import { isIndented } from '../block/containers.ts';
import type { Line } from '../block/line.ts';
import { addTable, confirmTable, lineText } from '../block/table.ts';
import type { BlockTree } from '../block/tree.ts';
import { countCells, scanDelimiterRow } from '../scan/row.ts';
import type { Habit } from './common/dialect.ts';

const ANY_DASHES = /^:?-*:?$/;

/** `|a|b|⏎|-|` is a table, though its delimiter row has the wrong count, a cell with no dash, or too little indentation. */
export const looseDelimiterRow: Habit = {
  textLine(tree, line, container) {
    if (container.kind === 'table') return widen(tree, line, container);
    const { tip } = tree;
    if (line.char !== '|' && line.char !== '-' && line.char !== ':') return undefined;
    if (tip.kind !== 'paragraph' || !tip.lastLine || line.midLine || isIndented(line, container)) return undefined;
    const delimiters = line.text.slice(line.content);
    const align = scanDelimiterRow(delimiters, ANY_DASHES);
    if (!align) return undefined;
    const header = lineText(tip, tip.lastLine);
    const columns = countCells(header, tree.syntax, false);
    const hasPipes = columns > 0 && header.includes('|') && delimiters.includes('|');
    if (!hasPipes && (columns !== align.length || container !== tip)) return undefined;
    return confirmTable(
      tree,
      line,
      container,
      Array.from({ length: columns }, (_, index) => align[index] ?? null),
    );
  },
};

/** If the first row has more cells than the header, and the delimiter row has too, then the header was short. */
function widen(tree: BlockTree, line: Line, table: Block<'table'>): Next {
  const { first, text, end, detail } = table;
  if (!first || first !== table.last) return undefined;
  line.provisional = true;
  const cells = countCells(line.text.slice(line.content), tree.syntax, line.growing);
  const align = cells > detail.align.length && scanDelimiterRow(text.toString(), ANY_DASHES)?.slice(0, cells);
  if (!align || align.length <= detail.align.length) return undefined;
  const header = { text: first.text.toString(), start: first.start, end: first.end };
  const wider = addTable(tree, tree.discard(), { align, confirmed: true }, header);
  wider.text = text;
  tree.close();
  tree.extend(wider, end);
  return wider;
}
