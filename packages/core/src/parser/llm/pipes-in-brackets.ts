import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';

const LONGEST_SIDE = 40;
/** An open bracket with no space before the pipe, or one that follows a name, as in `P(A | B)`. */
const OPENED = /(?:[([{][^()[\]{}]*[^()[\]{} ]|\w[([][^()[\]{}|]+)$/;
const CLOSED = /^[^([{]*?[)\]}]/;

/** In the row `| P(a|b) | chance |`, the pipe in the brackets parts no cells. In a row with no spaces, it does. */
export const pipesInBrackets: Habit = {
  skipInRow(row, at, _backticks, _syntax, growing) {
    if (row[at] !== '|' || at === row.length - 1) return undefined;
    const before = row.slice(Math.max(0, at - LONGEST_SIDE), at);
    const opened = /[([{]/.test(before) && OPENED.exec(before)?.[0];
    if (!opened || opened.includes(' |') || !/\| | \|/.test(row.slice(0, LONGEST_HOLD))) return undefined;
    const after = row.slice(at + 1, at + LONGEST_SIDE);
    return CLOSED.test(after.split(' |', 1)[0]) || (growing && /^[^\s|]+$/.test(after)) ? at + 1 : undefined;
  },
};
