import { trim, withoutHalf } from '../../../text/chars.ts';
import type { Scanner } from '../../inline/scanner.ts';

/**
 * Takes TeX that has no delimiters, and so is its own value. `ahead` is the text from `at` on, as far as a formula may
 * reach. With no `length`, the formula has not ended there, and `closer` would end it.
 */
export function takeBareTex(
  scanner: Scanner,
  at: number,
  ahead: string,
  length: number | undefined,
  closer: string,
): boolean {
  if (length) {
    scanner.take(at, at + length, '', { type: 'inlineMath', value: ahead.slice(0, length) });
    return true;
  }
  if (!scanner.isEdge(at + ahead.length)) return false;
  const value = trim(withoutHalf(ahead, closer)).replace(/\\$/, '');
  scanner.takePending(at, at + value.length, { type: 'inlineMath', value }, closer);
  return true;
}
