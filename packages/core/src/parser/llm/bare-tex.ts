import { matchAt, testAt, trim, withoutHalf } from '../../text/chars.ts';
import type { Scanner } from '../inline/scanner.ts';
import type { Habit } from './common/dialect.ts';
import { LONGEST_FORMULA } from './common/formula.ts';
import { addFormula, openFormula } from './common/formula-block.ts';

/** An environment of maths. A word of prose, punctuation or an ellipsis after it shows that it is only named. */
const BEGIN =
  /\\begin(\{(?:align|gather|equation|multline|eqnarray|split|array|\w?matrix|\w?cases)[a-z]*\*?\})(?! ?(?:[,.;:…]|(?:and|is|or|to|[a-z]{3,} [a-z]+) ))/y;
const HALF_COMMAND = /\\(?:b[a-z]{0,4}|boxed\{|begin\{[\w*]{0,12}(?:\} ?[a-z]{0,12} ?[a-z]{0,12})?)$/y;

/** `\boxed{36}` and `\begin{align}…\end{align}` are maths, though they have no delimiters. `\begin{document}` is text. */
export const bareTex: Habit = {
  blockStarts: {
    '\\'(tree, line, container) {
      if (line.growing && testAt(HALF_COMMAND, line.text, line.content)) return undefined;
      const name = matchAt(BEGIN, line.text, line.content)?.[1];
      return name && !openFormula(tree.tip) ? addFormula(tree, line, container, '', `\\end${name}`) : undefined;
    },
  },
  inlineStarts: {
    '\\'(scanner, at) {
      const { text } = scanner;
      if (text[at + 1] !== 'b') return false;
      if (scanner.open && testAt(HALF_COMMAND, text, at)) return scanner.hold(at);
      // `\boxed{}` with nothing in it is only named too.
      const BOXED = /\\boxed\{(?!\})/y;
      if (testAt(BOXED, text, at)) return scanBox(scanner, at);
      const name = matchAt(BEGIN, text, at)?.[1];
      if (!name) return false;
      const closer = `\\end${name}`;
      const end = scanner.find(closer, at);
      return takeTex(scanner, at, end < 0 ? undefined : end + closer.length, closer);
    },
  },
};

function scanBox(scanner: Scanner, at: number): boolean {
  let depth = 0;
  // The search for the last brace stops at another box, so that many open ones cost linear time.
  const BRACE = /\\boxed\{|\\.|[{}]/gs;
  for (const { 0: brace, index } of scanner.text.slice(at, at + LONGEST_FORMULA).matchAll(BRACE)) {
    if (brace.length > 2 && index > 0) return false;
    if (brace === '{' || index === 0) depth++;
    if (brace === '}' && --depth === 0) return takeTex(scanner, at, at + index + 1, '');
  }
  return takeTex(scanner, at, undefined, '}'.repeat(depth));
}

/** With no delimiters, the TeX is its own value. With no `end`, it is still open, and `closer` would end it. */
function takeTex(scanner: Scanner, at: number, end: number | undefined, closer: string): boolean {
  const typed = scanner.text.slice(at, end);
  if (typed.length > LONGEST_FORMULA || !(end || scanner.open)) return false;
  const value = end ? typed : trim(withoutHalf(typed, closer)).replace(/\\$/, '');
  if (end) scanner.take(at, end, '', { type: 'inlineMath', value });
  else scanner.takePending(at, at + value.length, { type: 'inlineMath', value }, closer);
  return true;
}
