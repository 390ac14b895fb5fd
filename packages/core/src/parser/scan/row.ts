import type { AlignType } from 'mdast';
import { search, skipRun, trim } from '../../text/chars.ts';
import { scanFormula } from '../llm/maths/formula.ts';
import { Backticks } from './code-span.ts';
import type { Syntax } from './syntax.ts';

const CELL_SYNTAX = /[|\\`$]/g;

/** The index after the code or maths that opens at `index`, or 0. In a `growing` row, an open one runs to the end. */
function skipProtected(row: string, index: number, backticks: Backticks, syntax: Syntax, growing: boolean): number {
  if (row[index] === '`') {
    const end = backticks.skipSpan(index);
    if (end >= 0) return end;
    // A backtick alone in its cell opens nothing.
    return growing && !/^`+\s+\|/.test(row.slice(index)) ? row.length : 0;
  }
  const formula = syntax.math ? scanFormula(row, index, syntax) : undefined;
  // `| $ | 5$ |` holds currency signs, and `|a$|b$|` too.
  if (!formula || (row[index] === '$' && /^\||\s\|$/.test(formula.value) && !/^\|.+\|/.test(formula.value))) return 0;
  return formula.end ?? (growing && formula.likely === 'math' ? row.length : 0);
}

/** The cells of a row, with the space around them. The last is empty if the row ends in a pipe. */
export function splitRow(row: string, syntax: Syntax, growing: boolean): string[] {
  const cells: string[] = [];
  const backticks = new Backticks(row);
  let start = row[0] === '|' ? 1 : 0;
  let index = start;
  for (let at = search(CELL_SYNTAX, row, index); at >= 0; at = search(CELL_SYNTAX, row, index)) {
    if (row[at] === '|') {
      cells.push(row.slice(start, at));
      start = index = at + 1;
    } else {
      const skipped = syntax.llm ? skipProtected(row, at, backticks, syntax, growing) : 0;
      index = skipped || (row[at] === '\\' ? at + 2 : skipRun(row, at));
    }
  }
  cells.push(row.slice(start));
  return cells;
}

export function countCells(row: string, syntax: Syntax, growing: boolean): number {
  const cells = splitRow(row, syntax, growing);
  return trim(cells[cells.length - 1]) ? cells.length : cells.length - 1;
}

/** The alignments in a delimiter row such as `|:--|--:|`. */
export function scanDelimiterRow(row: string, syntax: Syntax): AlignType[] | undefined {
  if (!/^[-|: \t]+$/.test(row) || !row.includes('-')) return undefined;
  const cells = trim(row)
    .replace(/^\||\|$/g, '')
    .split('|')
    .map(trim);
  if (!cells.every((cell) => (syntax.llm ? /^:?-*:?$/ : /^:?-+:?$/).test(cell))) return undefined;
  return cells.map((cell) => {
    const left = cell[0] === ':';
    const right = cell.length > 1 && cell.endsWith(':');
    return left ? (right ? 'center' : 'left') : right ? 'right' : null;
  });
}
