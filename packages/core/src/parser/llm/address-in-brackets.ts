import type { Habit } from './common/dialect.ts';

/** `[see https://a.com]` holds a link. */
export const addressInBrackets: Habit = {
  linksInBrackets: () => true,
};
