// A dollar sign or an escaped bracket may open a formula or be text. These guesses tell which, from what follows it.
import { CJK, trim } from '../../../text/chars.ts';

/** `\pi` */
export const hasCommand = (body: string): boolean => /\\[a-z]/i.test(body);

/** `x_1`: a subscript, a superscript or a group. */
const hasScript = (body: string): boolean => /[_^{]/.test(body);

/** `a = b`, `x^2` or `\pi`: what no price has. */
export const isSurelyTex = (body: string): boolean => hasCommand(body) || hasScript(body) || body.includes('=');

/** `a < b`: any sign that is common in TeX and rare in prose. */
const hasTexSign = (body: string): boolean => hasCommand(body) || /[_^={}<>]/.test(body);

/** `a + b`: a sum, a product or a call. */
const hasOperation = (body: string): boolean => /[\w)]\s*[+*]\s*[\w(]|\w\(/.test(body);

/** `x` */
const isOneLetter = (body: string): boolean => /^[a-z]$/i.test(body);

/** `x +`: a letter that is no start of a word. */
const startsWithSymbol = (body: string): boolean => /^[a-z](?![a-z])./i.test(body);

/** `2 = 1 + 1`: an equals sign, and no word. */
const isEquation = (body: string): boolean => /^(?!.*[a-z]{3})[^=]*=/i.test(body);

/** `draft`: three letters in a row. */
export const holdsWord = (body: string): boolean => /[a-z]{3}/i.test(body);

/** `<i>x</i>` or `**x**`: Markdown or HTML, which no formula holds. */
export const isMarkup = (body: string): boolean => /<\/\w|\*\*/.test(body) && !hasCommand(body);

/** `weekdays only`, `p. 4` or `optional`: what stands in parentheses that were only escaped. */
export const isAside = (body: string): boolean =>
  !/[\\_^={}<>+*(|]/.test(body) && /[a-z]{5}|[a-z]{2},? \w|[a-z]\.[a-z ]|^[\u3040-\ud7af]+$/.test(body);

/** `or so` */
export const hasTwoWords = (body: string): boolean => /[a-z]{2}\s[a-z]{2}/i.test(body);

/** `5 is a lot, so`: three words in a row. */
const isSentence = (body: string): boolean => /[a-z]{2},? [a-z]+,? [a-z]{2}/i.test(body) && !hasScript(body);

/** `5 and`: a number or punctuation, and later a word. */
const isAmountAndWords = (body: string): boolean =>
  /^[\s\d.,;:)"'/|]/.test(body) && /(?:^|\s)[a-z]{2}/i.test(body) && !/[_^{}]/.test(body) && !isEquation(body);

/** `5) or (`: the sign stood in brackets. */
export const closesBracket = (body: string): boolean => /^(?:[\w/]+[\])]|[\])](?![\w-]))/.test(body);

/** `GDP = C`, where `USER = $OWNER` would have ended at the second sign. */
const isNamedQuantity = (body: string): boolean => /^[A-Z]{3,} [=+<>×-](?: |$)/.test(body);

/** `HOME/bin`: a shell's variable, or its `${name}` or `$(command)`. */
const isShellVariable = (body: string): boolean =>
  /^(?:\{\w+\}|[A-Z][A-Z\d]+_[A-Z]{2}|[A-Z]{3,}[\s/:.]|\([a-z]{3})/.test(body);

/** `$a/$b`: the second sign starts another variable. */
const leadsToVariable = (body: string, after: string): boolean =>
  /^[\w{(]/.test(after) && /(?:[\s/:,.=("'*<>|&;[-]|[^^]\+)$/.test(body);

/** `$5 each` after `$3 or`, and the `R$ 60` of `$12 = R$ 60`: the second sign starts another price. */
const leadsToPrice = (body: string, after: string): boolean =>
  /^\d/.test(after) || (/^ \d/.test(after) && /^\d[^\\_^]*[A-Z]$/.test(body));

/** `800 / 80 =`, which may be a sum of money. */
const startsWithAmount = (body: string): boolean => /^\s*\d/.test(body);

/** `$10-$`, which is a range of prices if a digit follows. */
export const mayBePriceRange = (body: string): boolean => /^\d.*[^\w)}\]!%']$/.test(body);

/** Whether text between ambiguous delimiters is a formula rather than words. */
export function looksLikeTex(body: string): boolean {
  return hasTexSign(body) || hasOperation(body);
}

/** Whether this is what follows a dollar sign that opens no formula. */
export function looksLikeProse(body: string): boolean {
  if (hasCommand(body)) return false;
  if ((isShellVariable(body) && !isNamedQuantity(body)) || CJK.test(body) || isMarkup(body)) return true;
  return closesBracket(body) || isSentence(body) || isAmountAndWords(body);
}

/** `is the id of the shell`, `Mid-range`: what follows a `$$` that opens no formula. */
export function isWords(body: string): boolean {
  if (hasCommand(body)) return false;
  // `$$ = moderate` explains the sign.
  return isSentence(body) || (!looksLikeTex(body.replace(/^ =/, '')) && (holdsWord(body) || CJK.test(body)));
}

/** Whether a `$` closes the body: Pandoc's rule, and padded formulas too if they hold TeX. `after` is the two characters after the sign. */
export function closesDollar(body: string, after: string): boolean {
  const paddedStart = /\s/.test(body[0]);
  const paddedEnd = /\s/.test(body[body.length - 1]);
  const isFormula = paddedStart ? paddedEnd && (looksLikeTex(body) || isOneLetter(trim(body))) : !paddedEnd;
  return (
    (isFormula || hasCommand(body)) &&
    !leadsToPrice(body, after) &&
    !leadsToVariable(body, after) &&
    !looksLikeProse(body)
  );
}

export type Likelihood = 'math' | 'text' | 'undecided';

/** What an opener will most likely turn out to be, while its closer has not arrived. */
export function likelihood(opener: string, body: string): Likelihood {
  if (body.includes('\n') && opener !== '$$') return 'text';
  // `\(we` may go on as words.
  if (opener === '\\(') return isAside(body) ? 'text' : /^\w[a-z. ]*$/i.test(body) ? 'undecided' : 'math';
  if (opener !== '\\[' && looksLikeProse(body)) return 'text';
  if (opener === '$' && isNamedQuantity(body) && !hasCommand(body)) return 'undecided';
  if (opener === '$' && startsWithAmount(body) ? hasCommand(body) || hasScript(body) : hasTexSign(body)) return 'math';
  if (body.includes('\n') || hasTwoWords(body)) return 'text';
  return opener === '$' && startsWithSymbol(body) ? 'math' : 'undecided';
}
