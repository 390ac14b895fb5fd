import { isAlphanumeric } from './chars.ts';

/** Compiling a Unicode category costs as much as parsing several messages, and a literal pays when its script loads. */
const PUNCTUATION = '[\\p{P}\\p{S}]';
let punctuation: RegExp | undefined;

/** What CommonMark takes a character for. All that is neither space nor punctuation counts as a letter. */
export function classify(char: string): 'space' | 'punctuation' | 'letter' {
  if (char === ' ' || char === '\n') return 'space';
  if (isAlphanumeric(char)) return 'letter';
  if (char > ' ' && char <= '~') return 'punctuation';
  if (/\s/.test(char)) return 'space';
  punctuation ??= new RegExp(PUNCTUATION, 'u');
  return punctuation.test(char) ? 'punctuation' : 'letter';
}
