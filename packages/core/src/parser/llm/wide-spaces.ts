import { charAt, matchAt } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** A marker, and the no-break, fixed or ideographic spaces after it. */
const SPACED_MARKER = /(#{1,6}|[-+*]|\d{1,9}[.)])[^\S\0- ]{1,3}/y;

/** After `#`, `-` or `1.`, a no-break or an ideographic space does the work of a space. */
export const wideSpaces: Habit = {
  blockStarts: {
    '#-+*0123456789'(_tree, line) {
      const { text, content } = line;
      const match = charAt(text, content + 1) !== ' ' && matchAt(SPACED_MARKER, text, content);
      // The line keeps its length, so all positions stay true.
      if (match)
        line.text = text.slice(0, content) + match[1].padEnd(match[0].length) + text.slice(SPACED_MARKER.lastIndex);
      return undefined;
    },
  },
};
