import { isIndented } from '../block/containers.ts';
import { confirmTable, lineText } from '../block/table.ts';
import { countCells, scanDelimiterRow } from '../scan/row.ts';
import type { Habit } from './dialect.ts';

const ANY_DASHES = /^:?-*:?$/;

/** `|a|b|⏎|-|` is a table with the header's columns, though its delimiter row has too few cells, or one with no dash. */
export const looseDelimiterRow: Habit = {
  textLine(tree, line, container) {
    if (container.kind !== 'paragraph' || !container.lastLine || line.midLine || isIndented(line, container))
      return undefined;
    const delimiters = line.text.slice(line.content);
    const align = scanDelimiterRow(delimiters, ANY_DASHES);
    if (!align) return undefined;
    const header = lineText(container, container.lastLine);
    const columns = countCells(header, tree.syntax, false);
    if (columns !== align.length && !(columns > 0 && header.includes('|') && delimiters.includes('|')))
      return undefined;
    return confirmTable(
      tree,
      line,
      container,
      Array.from({ length: columns }, (_, index) => align[index] ?? null),
    );
  },
};
