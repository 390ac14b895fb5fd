import type { Habit } from './common/dialect.ts';

/** `[^1]` shows as a mark before its definition arrives. `[^a-z]`, a class of characters, does not. */
export const earlyFootnotes: Habit = {
  expectsFootnote: (label) => /^(?!\w-\w$)[\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+)?$/u.test(label),
};
