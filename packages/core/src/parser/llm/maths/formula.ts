import { CJK, matchAt, skipRun, trim, withoutHalf } from '../../../text/chars.ts';
import type { Syntax } from '../../scan/syntax.ts';

/** A formula within a line. With no `end`, its closer has not arrived, and `likely` tells how to show it meanwhile. */
export interface Formula {
  value: string;
  end?: number;
  likely?: 'math' | 'text' | 'undecided';
}

/** Bounds the search for a closer, so that repeated openers cost linear time. */
const LONGEST_FORMULA = 2000;

const TEX_SIGN = /\\[a-z]|[_^={}<>]/i;
const OPERATION = /[\w)]\s*[+*]\s*[\w(]|\w\(/;
const SINGLE_SYMBOL = /^[a-z]$/i;
const WORD = /(?:^|\s)[a-z]{2}/i;
const SENTENCE = /[a-z]{2},? [a-z]+,? [a-z]{2}/i;
const UNOPENED_BRACKET = /^\w+[\])]/;
const EQUATION = /^(?!.*[a-z]{3})[^=]*=/i;
const SHELL_VARIABLE = /^(?:\{\w+\}|[A-Z][A-Z\d]+_[A-Z]{2}|[A-Z]{3,}[\s/:.]|\([a-z]{3})/;

// A body stops at its closer, at another opener, or at a backtick: code comes first.
const DOLLAR_BODY = /(?:[^$\\`\n]|\\.?)*/y;
const DOUBLE_DOLLAR_BODY = /(?:[^$\\`]|\\[\s\S]?|\$(?!\$|$))*/y;
const PARENTHESIS_BODY = /(?:[^\\`]|\\[^()])*/y;
const BRACKET_BODY = /(?:[^\\`]|\\[^[\]])*/y;

/** Whether text between ambiguous delimiters is a formula rather than words. */
export function looksLikeTex(text: string): boolean {
  return TEX_SIGN.test(text) || OPERATION.test(text);
}

/** A last backslash that is not half of `\\` would escape the closer of a recovered formula. */
function withoutHalfCommand(tex: string): string {
  let start = tex.length;
  while (tex[start - 1] === '\\') start--;
  return (tex.length - start) % 2 === 1 ? tex.slice(0, -1) : tex;
}

/** `$5 and`, `$HOME/bin`: what follows a dollar sign that opens no formula. */
function looksLikeProse(body: string): boolean {
  if (/\\[a-z]/i.test(body)) return false;
  if (SHELL_VARIABLE.test(body) || CJK.test(body) || body.includes('**')) return true;
  if (UNOPENED_BRACKET.test(body) || (SENTENCE.test(body) && !/[_^{]/.test(body))) return true;
  return /^[\s\d.,;:)"'/|]/.test(body) && WORD.test(body) && !/[_^{}]/.test(body) && !EQUATION.test(body);
}

/** Pandoc's rule, and padded formulas too if they hold TeX. `after` follows the closer. */
function closesDollar(body: string, after: string): boolean {
  if (/\d/.test(after) || looksLikeProse(body)) return false;
  const paddedStart = /^\s/.test(body);
  const paddedEnd = /\s/.test(body[body.length - 1]);
  // `$a/$b` and `$x = $y` are two variables.
  if (/[\w{(]/.test(after) && /[\s/:,.=("'-]$/.test(body)) return false;
  if (paddedStart && paddedEnd) return looksLikeTex(body) || SINGLE_SYMBOL.test(trim(body));
  return paddedStart || paddedEnd ? /\\[a-z]/i.test(body) : true;
}

function likelihood(opener: string, body: string): Formula['likely'] {
  if (body.includes('\n') && opener !== '$$') return 'text';
  if (opener === '\\(') return 'math';
  if (opener !== '\\[' && looksLikeProse(body)) return 'text';
  // `$800 / 80 =` may be a sum of money.
  if ((opener === '$' && /^\s*\d/.test(body) ? /\\[a-z]|[_^{]/i : TEX_SIGN).test(body)) return 'math';
  if (body.includes('\n') || /[a-z]{2}\s[a-z]{2}/i.test(body)) return 'text';
  return opener === '$' && /^[a-z](?![a-z])./i.test(body) ? 'math' : 'undecided';
}

/** `$x$`, `$$x$$`, `\(x\)` or `\[x\]`, with `from` at its opener. */
export function scanFormula(text: string, from: number, syntax: Syntax): Formula | undefined {
  const opener = text.slice(from, text[from] === '$' ? skipRun(text, from) : from + 2);
  let pattern = DOUBLE_DOLLAR_BODY;
  let closer = opener;
  if (opener === '\\(') [pattern, closer] = [PARENTHESIS_BODY, '\\)'];
  else if (opener === '\\[') [pattern, closer] = [BRACKET_BODY, '\\]'];
  else if (opener === '$' && syntax.singleDollar) pattern = DOLLAR_BODY;
  else if (opener !== '$$') return undefined;

  const start = from + opener.length;
  const window = text.slice(start, start + LONGEST_FORMULA);
  const body = matchAt(pattern, window, 0)?.[0] ?? '';
  const value = trim(body);
  if (!window.startsWith(closer, body.length)) {
    const reachesEnd =
      start + withoutHalf(window, closer).length >= text.length - 1 && window.length - body.length < closer.length;
    return reachesEnd ? { value: trim(withoutHalfCommand(body)), likely: likelihood(opener, body) } : undefined;
  }
  const end = start + body.length + closer.length;
  if (!value) return undefined;
  // `$10-$` is a range of prices if a digit follows.
  if (opener === '$' && end === text.length && /^\d.*[^\w)}\]!%']$/.test(body)) return { value, likely: 'undecided' };
  if (opener === '$' && !closesDollar(body, text[end] ?? '')) return undefined;
  if (opener === '$$' && (text[end] === '$' || (!looksLikeTex(body) && looksLikeProse(body)))) return undefined;
  if (opener === '\\[' && !looksLikeTex(body)) return undefined;
  return { value, end };
}
