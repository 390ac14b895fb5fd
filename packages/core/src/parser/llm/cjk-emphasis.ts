import { CJK } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** `**注意：**这里` is bold: CJK has no spaces, so punctuation beside a marker tells nothing of its direction. */
export const cjkEmphasis: Habit = {
  flanksPunctuation: (before, after) =>
    (before > 0x10ff || after > 0x10ff) && CJK.test(String.fromCodePoint(before, after)),
};
