import { scanWwwAddress } from '../inline/autolink.ts';
import type { Scanner } from '../inline/scanner.ts';
import type { Habit } from './common/dialect.ts';

/** `请访问www.example.org` holds a link, though no space stands before it. */
export const wwwAfterCjk: Habit = {
  inlineStarts: { wW: scanAfterCjk },
};

function scanAfterCjk(scanner: Scanner, at: number): boolean {
  const followsCjk = scanner.text[at - 1] > '\x7f';
  if (followsCjk) scanWwwAddress(scanner, at);
  return followsCjk;
}
