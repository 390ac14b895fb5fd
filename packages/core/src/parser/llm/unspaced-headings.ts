import { matchAt } from '../../text/chars.ts';
import { addHeading } from '../block/heading.ts';
import type { Habit } from './common/dialect.ts';

/** `##Title` is a heading. `#baking`, `#1` and `##ing`, which starts as no title does, are text. */
export const unspacedHeadings: Habit = {
  blockStarts: {
    '#'(tree, line, container) {
      // The marks, and the first character of a title. `##12` and `##NAME##` are tokens.
      const MARKS = /(#{2,6})(?!\d+$|\w+#)([A-Z\d*]|[^\0-\x7f\s])/y;
      const marks = matchAt(MARKS, line.text, line.content);
      const isTitle = marks && marks[2] === marks[2].toUpperCase();
      return isTitle ? addHeading(tree, line, container, marks[1].length) : undefined;
    },
  },
};
