import { matchAt } from '../../text/chars.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import type { Habit } from './common/dialect.ts';

/** `- > 40: call a doctor` and `>=90 is an A` compare with a number. `> 1984 was a warning` is a quote. */
export const comparisons: Habit = {
  blockStarts: {
    '>'(tree, line, container) {
      const startsItem = container.kind === 'item' && container.start.line === line.number;
      // `>= 10`, or `>5` where no list starts.
      const GLUED = />(?:=(?!=)|(?!\d+[.)]\s)[$€£¥-]?\d)/y;
      // `> 40: high`, but no year.
      const LABELLED = /> (?!(?:1\d|20)\d\d:)[$€£¥-]?\d[\d,]*(?:\.\d+)? ?[^\s\d.:：]{0,3}(?::\s|：)/y;
      const SPACED = /> (?!\d+[.)]\s)[$€£¥-]?\d/y;
      const compares = [GLUED, startsItem ? SPACED : LABELLED].some((form) => matchAt(form, line.text, line.content));
      return compares ? addParagraphLine(tree, line, container) : undefined;
    },
  },
};
