import type { Habit } from './common/dialect.ts';

const NAME = /^(?!\w-\w$)[\w\u00c0-\ud7af]+(?:-[\w\u00c0-\ud7af]+)?$/;

/** `[^1]` shows as a mark before its definition arrives. `[^a-z]`, a class of characters, does not. */
export const earlyFootnotes: Habit = {
  expectsFootnote: (label) => NAME.test(label),
};
