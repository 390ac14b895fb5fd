import { classify } from '../../text/unicode.ts';
import type { Scanner } from '../inline/scanner.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';
import { lastOpener, takeRun } from './common/stars.ts';

/** Bold closes, though a space stands before its closer or another bold run touches that. */
export const looseBold: Habit = {
  starRun(scanner, start, end, previous, next) {
    if (end - start === 2)
      return previous === ' ' && isPaddedCloser(scanner, start) && takeRun(scanner, start, end, 'closer');
    // `**Read it****Add it**` is two runs. In `**4410****7731**` and `**jo****n**`, the stars hide something.
    const isGlued = end - start === 4 && next > '9' && next === next.toUpperCase() && classify(next) === 'letter';
    if (!isGlued || lastOpener(scanner)?.text !== '**') return false;
    return takeRun(scanner, start, start + 2, 'closer') && takeRun(scanner, start + 2, end, 'opener');
  },
};

/** `**Answer: **42` and ``**Run **`make` `` are bold. `**Use 2 ** 8**` holds a power. */
function isPaddedCloser(scanner: Scanner, start: number): boolean {
  const { text } = scanner;
  const opener = lastOpener(scanner);
  if (opener?.text !== '**' || start - opener.start > LONGEST_HOLD) return false;
  if (text.slice(opener.start, start).includes('\n')) return false;
  return /[:：.。!?]/.test(text[start - 2]) || /^ *(?:\n|$)|^[:：`]/.test(text.slice(start + 2, start + 6));
}
