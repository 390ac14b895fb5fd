import type { AlignType } from 'mdast';
import { search, skipRun, trim } from '../../text/chars.ts';
import { Backticks } from './code-span.ts';
import type { Row, Syntax } from './syntax.ts';

/** A row that lacks more cells than this is left short: a wide header could else multiply the size of a table. */
export const MOST_PADDING = 32;

const CELL_SYNTAX = /[|\\`$([{]/g;

/** Splits at the pipes that are not escaped, nor skipped by the dialect, if that is given the `row`. */
function split(text: string, row?: Row): string[] {
  const cells: string[] = [];
  let start = text[0] === '|' ? 1 : 0;
  let index = start;
  for (let at = search(CELL_SYNTAX, text, index); at >= 0; at = search(CELL_SYNTAX, text, index)) {
    if (text[at] === '|') {
      cells.push(text.slice(start, at));
      start = index = at + 1;
    } else {
      index = row?.syntax.dialect.skipInRow?.(row, at) || (text[at] === '\\' ? at + 2 : skipRun(text, at));
    }
  }
  cells.push(text.slice(start));
  return cells;
}

/** The cells of a row, with the space around them. The last is empty if the row ends in a pipe. */
export function splitRow(text: string, syntax: Syntax, growing: boolean, columns = Infinity): string[] {
  const cells = split(text);
  const count = countCells(cells);
  // A row that fits its table is well-formed, and no dialect has a say in it.
  if (count === columns && !growing) return cells;
  return split(text, { text, syntax, backticks: new Backticks(text), growing, isCrowded: count > columns });
}

export function countCells(cells: string[]): number {
  return trim(cells[cells.length - 1]) ? cells.length : cells.length - 1;
}

/** The alignments in a delimiter row such as `|:--|--:|`, or in one that is only made of such characters. */
export function scanDelimiterRow(row: string): AlignType[] | undefined {
  if (!/^(?:-\+(?=-)|[-|: \t])+$/.test(row) || !row.includes('-')) return undefined;
  const cells = trim(row)
    .replace(/^\||\|$/g, '')
    .split('|')
    .map(trim);
  return cells.map((cell) => {
    const left = cell[0] === ':';
    const right = cell.length > 1 && cell.endsWith(':');
    return left ? (right ? 'center' : 'left') : right ? 'right' : null;
  });
}
