import { takeBareTex } from './common/bare-tex.ts';
import type { Habit } from './common/dialect.ts';
import { LONGEST_FORMULA } from './common/formula.ts';

const BOXED = '\\boxed{';
/** The search for the last brace stops at another box, so that many open ones cost linear time. */
const BRACE = /\\boxed\{|\\.|[{}]/gs;

/** `So it is \boxed{36}.` holds maths, though it has no delimiters. */
export const bareBoxed: Habit = {
  inlineStarts: {
    '\\'(scanner, at) {
      const typed = scanner.text.slice(at, at + BOXED.length);
      if (typed !== BOXED) return BOXED.startsWith(typed) && scanner.isEdge(at + typed.length) && scanner.hold(at);
      const ahead = scanner.text.slice(at, at + LONGEST_FORMULA);
      let depth = 0;
      for (const { 0: brace, index } of ahead.matchAll(BRACE)) {
        if (brace === BOXED && index > 0) return false;
        if (brace === '{' || brace === BOXED) depth++;
        if (brace === '}' && --depth === 0) return takeBareTex(scanner, at, ahead, index + 1, '');
      }
      return takeBareTex(scanner, at, ahead, undefined, '}'.repeat(depth));
    },
  },
};
