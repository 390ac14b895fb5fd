import { CJK } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** `**注意：**这里` is bold: CJK has no spaces, so punctuation beside a marker tells nothing of its direction. */
export const cjkEmphasis: Habit = {
  flanksPunctuation: (before, after) => (before > '\x7f' || after > '\x7f') && CJK.test(before + after),
};
