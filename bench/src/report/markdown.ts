import { formatFigure, type Grid, roleOf } from './grid.ts';

type Table = Pick<Grid, 'columns' | 'rows'>;

function cellsOf({ columns, rows }: Table, label: (name: string) => string): string[][] {
  const body = rows.map(({ name, figures }) => [label(name), ...columns.map((_, at) => formatFigure(figures[at]))]);
  return [['', ...columns], ...body];
}

/** For the page, which is read rendered. */
export function markdownTable(table: Table): string {
  const [head, ...body] = cellsOf(table, (name) => (roleOf(name) === 'ours' ? `**${name}**` : name));
  const rule = head.map((_, column) => (column ? '-:' : '-'));
  return [head, rule, ...body].map((row) => `|${row.join('|')}|`).join('\n');
}

/** For a terminal, where the columns have to line up. */
export function alignedTable(grid: Grid): string {
  const cells = cellsOf(grid, (name) => name);
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string => cell[column ? 'padStart' : 'padEnd'](widths[column]);
  return `${grid.title}:\n\n${cells.map((row) => row.map(pad).join('   ')).join('\n')}`;
}
