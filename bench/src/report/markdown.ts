import { type Findings, formatFigure, type Grid, type Target } from './grid.ts';

/** A table whose columns line up, so that it reads in a terminal too. */
function table(rows: string[][], align: 'left' | 'right'): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const isRight = (column: number): boolean => column > 0 && align === 'right';
  const rule = widths.map((width, column) => (isRight(column) ? ':' : '').padStart(width, '-'));
  const pad = (cell: string, column: number): string => cell[isRight(column) ? 'padStart' : 'padEnd'](widths[column]);
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

function gridTable({ title, columns, rows }: Grid): string {
  const body = rows.map(({ name, role, figures }) => [
    role === 'ours' ? `**${name}**` : name,
    ...columns.map((_, column) => formatFigure(figures[column])),
  ]);
  return `${title}:\n\n${table([['', ...columns], ...body], 'right')}`;
}

function targetTable(targets: Target[]): string {
  const body = targets.map(({ aim, reached, met }) => [aim, reached, met ? 'met' : '**missed**']);
  return table([['Target', 'Reached', ''], ...body], 'left');
}

export function findingsTables({ grids, targets }: Findings): string {
  return [...grids.map(gridTable), ...(targets.length ? [targetTable(targets)] : [])].join('\n\n');
}
