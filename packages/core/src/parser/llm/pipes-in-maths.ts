import { scanFormula } from './common/formula.ts';
import type { Habit } from './dialect.ts';

/** `| $ | 5$ |` and `|a$|b$|`: what stands between two currency signs. */
function spansCells(tex: string): boolean {
  return /^\||\s\|$/.test(tex) && !/^\|.+\|/.test(tex);
}

/** In the row `| $|x|$ | size |`, the pipes in the formula part no cells. */
export const pipesInMaths: Habit = {
  skipInRow(row, at, _backticks, syntax, growing) {
    const formula = scanFormula(row, at, syntax);
    if (!formula || (row[at] === '$' && spansCells(formula.value))) return undefined;
    return formula.end ?? (growing && formula.likely === 'math' ? row.length : undefined);
  },
};
