import { SINGLE_TILDE, spanOf } from '../inline/emphasis.ts';
import type { Habit } from './common/dialect.ts';

/** In `~5 to~7 km`, a single tilde is text, unless a plugin has a use for it. */
export const singleTilde: Habit = {
  inlineStarts: {
    '~': (scanner, at) =>
      scanner.text[at + 1] !== '~' && spanOf(scanner.syntax, '~') === SINGLE_TILDE && scanner.keepAsText(at, at + 1),
  },
};
