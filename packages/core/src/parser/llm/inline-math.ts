import { skipRun } from '../../text/chars.ts';
import type { Scanner } from '../inline/scanner.ts';
import type { Habit } from './common/dialect.ts';
import { closerOf, scanFormula } from './common/formula.ts';

/** `$x$`, `$$x$$`, `\(x\)` and `\[a^2\]` within a line are maths. */
export const inlineMath: Habit = {
  inlineStarts: {
    $(scanner, at) {
      if (!takeFormula(scanner, at)) scanner.position = skipRun(scanner.text, at);
      return true;
    },
    '\\': takeFormula,
  },
};

function takeFormula(scanner: Scanner, start: number): boolean {
  const { text, syntax } = scanner;
  const formula = scanFormula(text, start, syntax, scanner.open);
  if (!formula) return false;
  const { value, end, likely } = formula;
  if (end) {
    scanner.take(start, end, '', { type: 'inlineMath', value });
    return true;
  }
  scanner.markProvisional(start);
  if (!scanner.open || likely === 'text') return false;
  if (likely === 'undecided' || !value) return scanner.hold(start);
  const closer = closerOf(text.slice(start, start + 2)) ?? '$';
  const valueEnd = text.indexOf(value, start + closer.length) + value.length;
  scanner.takePending(start, valueEnd, { type: 'inlineMath', value }, closer);
  return true;
}
