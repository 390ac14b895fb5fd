import { trim } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** Under two columns, `| 2021 | 40 | estimated |` loses nothing: the extra cells join the last one. */
export const extraCells: Habit = {
  fitCells(cells, columns) {
    let count = cells.length;
    while (count > columns && !trim(cells[count - 1])) count--;
    if (count === columns) return undefined;
    // A row that starts with `||` doubles its pipes. In any other, an empty cell keeps the next in its column.
    let doubled = cells[0] === '' ? count - columns : 0;
    const kept = cells.slice(0, count).filter((cell) => cell !== '' || doubled-- <= 0);
    return [...kept.slice(0, columns - 1), kept.slice(columns - 1).join('|')];
  },
};
