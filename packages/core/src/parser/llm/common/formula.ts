import { charAt, isAlphanumeric, matchAt, skipRun, trim, withoutHalf } from '../../../text/chars.ts';
import type { Syntax } from '../../scan/syntax.ts';
import {
  closesDollar,
  isAside,
  isMarkup,
  type Likelihood,
  likelihood,
  looksLikeProse,
  looksLikeTex,
  mayBePriceRange,
} from './maths-guesses.ts';

/** A formula within a line. With no `end`, its closer has not arrived, and `likely` tells how to show it meanwhile. */
export interface Formula {
  value: string;
  end?: number;
  likely?: Likelihood;
}

/** Bounds the search for a closer. */
export const LONGEST_FORMULA = 10_000;

// A body stops at its closer, at another opener, or at a backtick: code comes first.
const BODIES: Record<string, RegExp> = {
  $: /(?:[^$\\`\n]|\\.?)*/y,
  $$: /(?:[^$\\`]|\\[\s\S]?|\$(?!\$|$))*/y,
  '\\(': /(?:[^\\`]|\\[^()])*/y,
  '\\[': /(?:[^\\`]|\\[^[\]])*/y,
};

/** The closer for an opener of two characters. */
export function closerOf(opener: string): string | undefined {
  return opener === '\\(' ? '\\)' : opener === '\\[' ? '\\]' : opener === '$$' ? opener : undefined;
}

/** A last backslash that is not half of `\\` would escape the closer of a recovered formula. */
function withoutHalfCommand(tex: string): string {
  return tex.replace(/(\\.)|\\$/gs, '$1');
}

/** `$x$`, `$$x$$`, `\(x\)` or `\[x\]`, with `from` at its opener. Only a `growing` text holds one with no closer. */
export function scanFormula(text: string, from: number, syntax: Syntax, growing: boolean): Formula | undefined {
  const opener = text.slice(from, text[from] === '$' ? skipRun(text, from) : from + 2);
  const closer = opener === '$' && syntax.singleDollar ? opener : closerOf(opener);
  if (!closer) return undefined;

  const start = from + opener.length;
  const window = text.slice(start, start + LONGEST_FORMULA);
  const body = matchAt(BODIES[opener], window, 0)?.[0] ?? '';
  const value = trim(body);
  // `file\(s\)` is a plural. `data$col` names a column, unless a closer ends the word.
  const isInWord = isAlphanumeric(charAt(text, from - 1));
  const isMember = opener === '$' && isInWord && /^[a-z]/i.test(body);
  if (!window.startsWith(closer, body.length)) {
    const reachesEnd =
      growing &&
      start + withoutHalf(window, closer).length >= text.length - 1 &&
      window.length - body.length < closer.length;
    return reachesEnd
      ? { value: trim(withoutHalfCommand(body)), likely: isMember ? 'text' : likelihood(opener, body) }
      : undefined;
  }
  const end = start + body.length + closer.length;
  if (!value || (isMember && (isAlphanumeric(charAt(text, end)) || /^[a-z]{2}\w*\s/i.test(body)))) return undefined;
  if (opener === '$' && end === text.length && mayBePriceRange(body)) return { value, likely: 'undecided' };
  if (opener === '$' && !closesDollar(body, text.slice(end, end + 2))) return undefined;
  if (opener === '$$' && (text[end] === '$' || (!looksLikeTex(body) && looksLikeProse(body)))) return undefined;
  if (opener === '\\[' && (!looksLikeTex(body) || isMarkup(body))) return undefined;
  if (opener === '\\(' && (isAside(body) || (isInWord && body === 's'))) return undefined;
  return { value, end };
}
