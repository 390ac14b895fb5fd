import { matchUnicode } from '../../text/unicode.ts';
import type { Habit } from './common/dialect.ts';
import { lastOpener, takeStars } from './common/stars.ts';

/** `**Read it****Add it**` is two bold runs. In `**4410****7731**` and `**jo****n**`, the stars hide something. */
export const gluedBold: Habit = {
  starRun: (scanner, start, end, _previous, next) =>
    end - start === 4 &&
    matchUnicode('[\\p{Lu}\\p{Lo}]', next) !== null &&
    lastOpener(scanner)?.text === '**' &&
    takeStars(scanner, start, start + 2, 'closer') &&
    takeStars(scanner, start + 2, end, 'opener'),
};
