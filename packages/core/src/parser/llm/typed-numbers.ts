import type { Habit } from './common/dialect.ts';

/** `4. Spruce⏎2. Oak` shows 4 and 2. A list whose numbers are all the same asks to be counted. */
export const typedNumbers: Habit = {
  keepsNumbers: () => true,
};
