import { matchAt } from '../../text/chars.ts';
import { matchUnicode } from '../../text/unicode.ts';
import { addHeading } from '../block/heading.ts';
import type { Habit } from './common/dialect.ts';

const MARKS = /(#{2,6})([^#\s].?)/y;
const TITLE_START = '^[\\p{L}\\p{N}\\p{Ps}\\p{So}*]';

/** `##Title` is a heading. With one mark, as in `#baking` and `#1`, it is text. */
export const unspacedHeadings: Habit = {
  blockStarts: {
    '#'(tree, line, container) {
      const marks = matchAt(MARKS, line.text, line.content);
      return marks && matchUnicode(TITLE_START, marks[2])
        ? addHeading(tree, line, container, marks[1].length)
        : undefined;
    },
  },
};
