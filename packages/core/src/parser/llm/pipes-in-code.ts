import type { Habit } from './common/dialect.ts';

/** In the row ``| `ls | wc` | counts |``, the pipe in the code parts no cells. */
export const pipesInCode: Habit = {
  skipInRow(row, at, backticks, _syntax, growing) {
    if (row[at] !== '`') return undefined;
    const end = backticks.skipSpan(at);
    if (end >= 0) return end;
    // An open span runs to the end of a growing row, but a backtick alone in its cell opens nothing.
    return growing && !/^`+\s+\|/.test(row.slice(at)) ? row.length : undefined;
  },
};
