import type { Scanner } from '../inline/scanner.ts';
import { lastOpener, starHabit, takeStars } from './common/stars.ts';
import type { Habit } from './dialect.ts';

const LONGEST_WORD = 40;
const OPERAND_END = /[\d)\]}%A-Za-z\u00b2-\u024f\u0370-\u052f]/;
const OPERAND_START = /^(?:[\d([{√A-Za-z\u00c0-\u024f\u0370-\u052f]|[-.]\d)/;
const LETTERS_BEFORE = /[\p{L}\p{N}_]*$/u;
const WORD_AFTER = /^([\p{L}\p{N}]*)(\**)([\p{L}\p{N}_(]*)/u;

/** In `2*2 + 2*3` and `2**8`, a star between two operands opens nothing. `un*believ*able` keeps its emphasis. */
export const starsAsOperators: Habit = /* @__PURE__ */ starHabit((scanner, start, end) => {
  const { text } = scanner;
  if (end - start > 2 || !OPERAND_END.test(text[start - 1] ?? '') || !OPERAND_START.test(text.slice(end, end + 2)))
    return false;
  const run = text.slice(start, end);
  const before = LETTERS_BEFORE.exec(text.slice(Math.max(0, start - LONGEST_WORD), start))?.[0] ?? '';
  if (closesWord(scanner, start, run, before)) return takeStars(scanner, start, end, 'closer');

  const [word, inner, closer, after] = WORD_AFTER.exec(text.slice(end, end + LONGEST_WORD)) as RegExpExecArray;
  // The rest of the word decides.
  if (scanner.isEdge(end + word.length) && (run === '**' || !/\d/.test(before + word)) && scanner.hold(start))
    return true;
  if (closer === run && marksPartOfWord(before, run, inner, after)) return takeStars(scanner, start, end, 'opener');
  // Bold whose space is missing is more common than a power of two words.
  const isBold = run === '**' && !/^\d+$/.test(before) && /^\p{L}{2}/u.test(inner);
  return (
    !isBold &&
    !(run === '**' && lastOpener(scanner)?.text === run && !/^[\d(-]/.test(text[end]) && before.length !== 1) &&
    scanner.keepAsText(start, end)
  );
});

/** `*un*safe` and `**1**st`, but not `*2*3`. */
function closesWord(scanner: Scanner, start: number, run: string, before: string): boolean {
  const opener = lastOpener(scanner);
  if (!opener?.text.startsWith(run)) return false;
  const isDigits = run === '*' && /\d\*\d/.test(scanner.text.slice(start - 1, start + 2));
  return !isDigits && opener.start + opener.text.length >= start - before.length;
}

/** `st**r**aw`, `(a)**12**` and `un*believ*able`, but not `2**3**2`, `a*b*c` or `width*height*depth`. */
function marksPartOfWord(before: string, run: string, inner: string, after: string): boolean {
  if (run === '**') return !after || !/[\d(]/.test(inner + after);
  if (/[\d_(]/.test(before + inner + after)) return false;
  const longest = Math.max(before.length, inner.length, after.length);
  return !after || (longest > 2 && Math.min(before.length, after.length) <= 3 && before !== '');
}
