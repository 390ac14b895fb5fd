import { matchUnicode } from '../../text/unicode.ts';
import type { Habit } from './common/dialect.ts';

const NAME = '^(?!\\w-\\w$)[\\p{L}\\p{N}_]+(?:-[\\p{L}\\p{N}_]+)?$';

/** `[^1]` shows as a mark before its definition arrives. `[^a-z]`, a class of characters, does not. */
export const earlyFootnotes: Habit = {
  expectsFootnote: (label) => matchUnicode(NAME, label) !== null,
};
