import { testAt } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

const CLOSING_BREAK = /<\/br ?\/?>/iy;

/** `a</br>b` has a line break, as it has in a browser. */
export const closingBreak: Habit = {
  inlineStarts: {
    '<'(scanner, at) {
      if (scanner.syntax.html !== 'safe' || !testAt(CLOSING_BREAK, scanner.text, at)) return false;
      scanner.take(at, CLOSING_BREAK.lastIndex, '', { type: 'element', name: 'br', attributes: {}, children: [] });
      return true;
    },
  },
};
