import { testAt } from '../../text/chars.ts';
import type { Scanner } from '../inline/scanner.ts';
import type { Habit } from './common/dialect.ts';
import { lastOpener, takeRun } from './common/stars.ts';

const LONGEST_WORD = 40;
/** These know the scripts that part their words with spaces. In the others, emphasis within a word is usual. */
const OPERAND_END = /[\d)\]}|%A-Za-z\u00b2-\u024f\u0370-\u052f]/;
/** Nothing but these tell `un*believ*able` from `len*width*height`. */
const PREFIX = /^(?:un|re|in|im|dis|non|pre|mis|de|anti|over|under)$/i;
const SUFFIX = /^(?:[ai]ble|ing|ed|ly|ness|ful|less|tion|ment)$/;

/** A run of stars in a word: `before*inner*after`. With no second run, all that follows is `inner`. */
interface Word {
  before: string;
  run: string;
  inner: string;
  after: string;
}

/** In `2*2 + 2*3` and `2**8`, a star between two operands opens nothing. `un*believ*able` and `3*x*` keep their emphasis. */
export const starsAsOperators: Habit = {
  starRun(scanner, start, end, previous, next) {
    if (end - start > 2 || previous === ' ' || next <= ' ' || next === ':') return false;
    const { text } = scanner;
    if (end - start === 1 && isFactorAfterCjk(scanner, start, previous, next)) return scanner.keepAsText(start, end);
    const OPERAND_START = /[\d([{|√A-Za-z\u00c0-\u024f\u0370-\u052f]|[-.]\d/y;
    if (!OPERAND_END.test(previous) || !testAt(OPERAND_START, text, end)) return false;
    const ahead = text.slice(end, end + LONGEST_WORD);
    const REST_OF_WORD = /^([\dA-Za-z\u00b2-\u024f\u0370-\u052f]*)(\**)([\w(\u00c0-\u024f\u0370-\u052f]*)/;
    const [rest, inner, secondRun, after] = REST_OF_WORD.exec(ahead) as RegExpExecArray;
    const WORD_END = /[\w\u00b2-\u024f\u0370-\u052f]*$/;
    const before = WORD_END.exec(text.slice(Math.max(0, start - LONGEST_WORD), start))?.[0] ?? '';
    const word = { before, run: text.slice(start, end), inner, after };
    if (closesEmphasis(scanner, start, word, ahead)) return takeRun(scanner, start, end, 'closer');

    // The rest of the word decides, unless it is a product of numbers.
    const isNumeric = word.run === '*' && /\d/.test(rest);
    if (!isNumeric && scanner.isEdge(end + rest.length) && scanner.hold(start)) return true;
    const isProduct = word.run === '*' && !after && testAt(OPERAND_START, text, end + rest.length);
    if (secondRun === word.run && !isProduct && marksPartOfWord(word)) return takeRun(scanner, start, end, 'opener');
    return !lacksSpaceBeforeBold(word) && scanner.keepAsText(start, end);
  },
};

/** `単価*3`, but not `是*3个*`. */
function isFactorAfterCjk(scanner: Scanner, start: number, previous: string, next: string): boolean {
  if (next < '0' || next > '9' || previous < '\u3040' || previous > '\ud7af' || lastOpener(scanner)) return false;
  const ahead = scanner.text.slice(start + 1, start + LONGEST_WORD);
  if (scanner.isEdge(start + 1 + ahead.length)) scanner.markProvisional(start);
  return !/^\d+[a-z\u3040-\ud7af]{1,4}\*(?!\d)/i.test(ahead);
}

/** `*un*safe`, `**1**st` and `**Step one**Do it`, but not `*2*3`, `*so a*b` or `**so 2**8`. */
function closesEmphasis(scanner: Scanner, start: number, { before, run, inner }: Word, ahead: string): boolean {
  const opener = lastOpener(scanner);
  if (!opener || (opener.text !== run && opener.text !== '***')) return false;
  const opensThisWord = opener.start + opener.text.length >= start - before.length;
  if (run === '**') return opensThisWord || /^[([]/.test(ahead) || (/^\D/.test(inner) && (before + inner).length > 2);
  // The issue in `*Nature, 12*(3)`, and the citation in `*Emma*[1]`.
  const NUMBER_IN_BRACKETS = /^[([]\^?[\d–-]*(?:[)\]]|$)/;
  // Some languages put an ending on a name: `*Le Monde*da`.
  if (NUMBER_IN_BRACKETS.test(ahead) || /^[A-ZÀ-ÞА-Я][^\dA-Z]{2}.*\*[^\dA-Z]/.test(`${before}*${inner}`)) return true;
  return opensThisWord && !(/\d$/.test(before) && /^\d/.test(inner));
}

/** `st**r**aw`, `(a)**12**`, `3*x*` and `un*believ*able`, but not `2**3**2`, `a*b*c` or `width*height*depth`. */
function marksPartOfWord({ before, run, inner, after }: Word): boolean {
  if (run === '**') return !after || !/[\d(]/.test(after + (/^[^\d_]+$/.test(before) ? '' : inner));
  return after
    ? !/[\d_(]/.test(before + inner + after) && (PREFIX.test(before) || SUFFIX.test(after))
    : !/\d/.test(inner);
}

/** `is**very good**` is more common than a power of two words. */
function lacksSpaceBeforeBold({ before, run, inner }: Word): boolean {
  return run === '**' && !/^\d+$/.test(before) && /^\D\D/.test(inner);
}
