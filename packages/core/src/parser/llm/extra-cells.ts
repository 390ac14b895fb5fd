import { trim } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** Under two columns, `| 2021 | 40 | estimated |` loses nothing: empty cells give way, and the rest join the last cell. */
export const extraCells: Habit = {
  fitCells(cells, columns) {
    let count = cells.length;
    while (count > columns && !trim(cells[count - 1])) count--;
    if (count === columns) return undefined;
    let excess = count - columns;
    const kept = cells.slice(0, count).filter((cell) => trim(cell) || excess-- <= 0);
    return [...kept.slice(0, columns - 1), kept.slice(columns - 1).join('|')];
  },
};
