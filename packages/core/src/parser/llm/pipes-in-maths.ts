import { charAt, isAlphanumeric } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';
import { scanFormula } from './common/formula.ts';
import { closesBracket, hasCommand } from './common/maths-guesses.ts';

/** `| $ | 5$ |`, `|$a|$b|` and `| a ($) | b ($) |`: what stands between two currency signs. */
function spansCells(tex: string): boolean {
  return (
    closesBracket(tex) ||
    (/^\||\|$/.test(tex) && tex.split('|').length % 2 === 0 && !hasCommand(tex)) ||
    (/\s\|$/.test(tex) && !/^\|.+\|/.test(tex))
  );
}

/** In the row `| $|x|$ | size |`, the pipes in the formula part no cells. */
export const pipesInMaths: Habit = {
  skipInRow(row, at, _backticks, syntax, growing) {
    const formula = row[at] === '|' ? undefined : scanFormula(row, at, syntax, growing);
    if (!formula || (row[at] === '$' && (isAlphanumeric(charAt(row, at - 1)) || spansCells(formula.value))))
      return undefined;
    return formula.end ?? (formula.likely === 'math' ? row.length : undefined);
  },
};
