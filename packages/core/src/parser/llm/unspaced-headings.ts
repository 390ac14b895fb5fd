import { matchAt } from '../../text/chars.ts';
import { addHeading } from '../block/heading.ts';
import type { Habit } from './common/dialect.ts';

const MARKS = /#{2,6}(?=[\p{L}\p{N}\p{Ps}\p{So}*])/uy;

/** `##Title` is a heading. With one mark, as in `#baking` and `#1`, it is text. */
export const unspacedHeadings: Habit = {
  blockStarts: {
    '#'(tree, line, container) {
      const marks = matchAt(MARKS, line.text, line.content)?.[0];
      return marks ? addHeading(tree, line, container, marks.length) : undefined;
    },
  },
};
