import { CJK } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** No emphasis starts with these, so the stars in `张**，李**` hide two names. */
const ENDS_PHRASE = /[，。、；！？）」』,;)]/;

/** `**注意：**这里` is bold: CJK has no spaces, so punctuation beside a marker tells nothing of its direction. */
export const cjkEmphasis: Habit = {
  flanksPunctuation: (before, after) =>
    (before > '\x7f' || after > '\x7f') && CJK.test(before + after) && !ENDS_PHRASE.test(after),
};
