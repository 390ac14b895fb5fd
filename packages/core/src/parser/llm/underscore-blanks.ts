import { skipRun } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

const SHORTEST_BLANK = 4;

/** `Name:____ Date:____` has blanks to fill in, and no emphasis. */
export const underscoreBlanks: Habit = {
  inlineStarts: {
    _(scanner, at) {
      const end = skipRun(scanner.text, at);
      return end - at >= SHORTEST_BLANK && scanner.keepAsText(at, end);
    },
  },
};
