import { LONGEST_HOLD } from '../../scan/syntax.ts';

// Guesses that tell a line of prose from a line of code.

/** `if you want to know`: five words in a row. */
export const hasSentence = (text: string): boolean => /(?:\b[a-z][a-z']{0,20} ){4}[a-z]/i.test(text);

/** `How it works:`, `Note (a)` or `Done.` */
const startsLikeSentence = (text: string): boolean =>
  /^(?:[A-Z][a-z']*|I)(?:,? [a-z(]|[:.!?,]?$|[:,] )|^(?:[A-Z][a-z]+ )+[\w ]+[:.]$/.test(text);

/** `x = f(y);` */
const hasCodeSign = (text: string): boolean => /\w\(|[;{]$| :?= | <- /.test(text);

/** `print("Hello there")  # greets` without its string and its comment. */
const withoutQuoted = (text: string): string => text.replace(/"[^"]*"|\B'[^']*'| (?:#|\/\/|--|%) .*/g, '');

export function isProseLine(line: string): boolean {
  const text = withoutQuoted(line.slice(line[0] === '(' ? 1 : 0, LONGEST_HOLD)).trimEnd();
  if (/^[^\0-\x7f]/.test(text)) return true;
  if (!/^[a-z]/i.test(text) || /[;{]$/.test(text)) return false;
  return hasSentence(text) || (!hasCodeSign(text) && (startsLikeSentence(text) || /[^\0-\x7f]/.test(text)));
}

export function isCodeLine(line: string): boolean {
  return /^[a-z_$][ -~]*$/i.test(withoutQuoted(line)) && hasCodeSign(line) && !isProseLine(line);
}
