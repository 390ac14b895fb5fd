import { childrenOf, itemAt, runLength } from '@rillmark/core/view';
import type { AlignType, Table, TableRow } from 'mdast';
import { type Span, STYLE, textOfSpans } from '../style.ts';
import { widthOf, wrap } from '../wrap.ts';
import { type Draw, type Pen, type Progress, write } from './pen.ts';
import { spansOf } from './phrasing.ts';

type Row = Span[][];

/** Columns are measured over this many rows at a time, since a printed row cannot make room for a later one. */
const PAGE = 32;
/** With less room for each column, rows are shown as records. */
const NARROWEST_COLUMN = 4;
/** A border, and a space on either side of the text. */
const CELL_FRAME = 3;
const BORDER: Span = { text: '│', style: STYLE.dim };

export const drawTable: Draw<Table> = (node, pen, progress, closed) => {
  const rows = childrenOf(node);
  const total = runLength(rows);
  if (total === 0) return closed;
  const header = itemAt(rows, 0) as TableRow;
  const count = Math.max(header.children.length, node.align?.length ?? 0);
  const cellsOf = (row: TableRow): Row =>
    Array.from({ length: count }, (_, column) =>
      spansOf(row.children[column]?.children ?? [], pen, row === header ? STYLE.bold : undefined),
    );
  const room = pen.width - count * CELL_FRAME - 1;

  while (progress.done < total) {
    const end = Math.min(total, progress.done + PAGE);
    // The last row may still grow.
    if (!closed && end === total) return false;
    const page = Array.from({ length: end - progress.done }, (_, at) => itemAt(rows, progress.done + at) as TableRow);
    // Every row is asked, so that each label that is given up on is noted.
    if (page.filter((row) => pen.finality.awaitsDefinition(row)).length > 0) return false;
    if (room < count * NARROWEST_COLUMN) drawRecords(cellsOf(header), page.map(cellsOf), pen, progress);
    else drawGrid(page.map(cellsOf), node.align ?? [], room, pen, progress);
    progress.done = end;
  }
  if (closed) closeGrid(pen, progress);
  return closed;
};

function drawGrid(page: Row[], align: readonly AlignType[], room: number, pen: Pen, progress: Progress): void {
  const columns = fitColumns(page, progress.columns, room);
  const continues = columns === progress.columns;
  if (!continues) {
    closeGrid(pen, progress);
    rule(pen, columns, '┌┬┐');
    progress.columns = columns;
  }
  const wrapped = page.map((row) => row.map((cell, column) => wrap(cell, columns[column])));
  // Where rows take several lines, only a rule tells where one ends.
  const ruled = wrapped.some((row, index) => progress.done + index > 0 && row.some((cell) => cell.length > 1));
  for (const [index, cells] of wrapped.entries()) {
    if ((index > 0 || continues) && (ruled || progress.done + index === 1)) rule(pen, columns, '├┼┤');
    const height = cells.reduce((most, cell) => Math.max(most, cell.length), 1);
    for (let line = 0; line < height; line++) {
      const parts = cells.flatMap((cell, column) => padded(cell[line]?.spans ?? [], columns[column], align[column]));
      pen.line([...parts, BORDER]);
    }
  }
}

function padded(spans: Span[], width: number, align: AlignType | undefined): Span[] {
  const spare = Math.max(0, width - widthOf(textOfSpans(spans)));
  const left = align === 'right' ? spare : align === 'center' ? spare >> 1 : 0;
  return [BORDER, { text: ' '.repeat(left + 1) }, ...spans, { text: ' '.repeat(spare - left + 1) }];
}

function rule(pen: Pen, columns: readonly number[], [left, middle, right]: string): void {
  pen.line([{ text: left + columns.map((width) => '─'.repeat(width + 2)).join(middle) + right, style: STYLE.dim }]);
}

function closeGrid(pen: Pen, progress: Progress): void {
  if (progress.columns) rule(pen, progress.columns, '└┴┘');
  progress.columns = undefined;
}

/** The columns before, if they will do; else ones that fit this page. */
function fitColumns(page: Row[], before: readonly number[] | undefined, room: number): readonly number[] {
  const widest = (separator: RegExp): number[] =>
    page[0].map((_, column) => {
      const pieces = page.flatMap((row) => textOfSpans(row[column]).split(separator));
      return pieces.reduce((most, piece) => Math.max(most, widthOf(piece.trim())), 1);
    });
  const wanted = widest(/\n/).map((width, column) => Math.max(width, before?.[column] ?? 0));
  // After a full page more rows may come, and a little room to spare mostly keeps them in the same box.
  const roomy = wanted.map((width) => width + Math.max(2, Math.ceil(width / 4)));
  const columns = page.length === PAGE && sum(roomy) <= room ? roomy : share(wanted, room);
  if (!before || sum(before) > room) return columns;
  const words = widest(/[ \n]/);
  // A new box is worth it where it spares all wrapping, or a word that would be broken.
  const needed = sum(wanted) <= room ? wanted : words.map((width, column) => Math.min(width, columns[column]));
  return needed.every((width, column) => width <= before[column]) ? before : columns;
}

/** Narrow columns get all that they want, and the wide ones share the rest evenly. */
function share(wanted: number[], room: number): number[] {
  const columns = [...wanted];
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  let left = room;
  for (const [rank, column] of order.entries()) {
    columns[column] = Math.min(wanted[column], Math.floor(left / (order.length - rank)));
    left -= columns[column];
  }
  return columns;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function drawRecords(header: Row, page: Row[], pen: Pen, progress: Progress): void {
  closeGrid(pen, progress);
  if (progress.done === 0 && page.length === 1) for (const cell of header) write(pen, cell);
  for (const [index, row] of page.entries()) {
    if (progress.done + index === 0) continue;
    if (progress.done + index > 1) pen.line([]);
    for (const [column, cell] of row.entries()) write(pen, [...header[column], { text: ': ' }, ...cell]);
  }
}
