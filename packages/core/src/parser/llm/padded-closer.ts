import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';
import { lastOpener, takeStars } from './common/stars.ts';

/** `**Answer: **42` is bold, though a space stands before the closer. `**Use 2 ** 8**` holds a power. */
export const paddedCloser: Habit = {
  starRun(scanner, start, end, previous) {
    const { text } = scanner;
    const opener = end - start === 2 && previous === ' ' ? lastOpener(scanner) : undefined;
    if (opener?.text !== '**' || start - opener.start > LONGEST_HOLD) return false;
    if (text.slice(opener.start, start).includes('\n')) return false;
    const closes = /[:：.。!?]/.test(text[start - 2]) || /^ *(?:\n|$)|^[:：]/.test(text.slice(end, end + 4));
    return closes && takeStars(scanner, start, end, 'closer');
  },
};
