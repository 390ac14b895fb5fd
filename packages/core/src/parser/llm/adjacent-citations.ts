import type { Habit } from './common/dialect.ts';

const NUMBER = /^\d+$/;

/** `[7][8]` is two citations, and not the text "7" with the label "8". */
export const adjacentCitations: Habit = {
  partsReference: (text, label) => NUMBER.test(text) && NUMBER.test(label),
};
