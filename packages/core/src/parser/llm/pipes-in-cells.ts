import { charAt, isAlphanumeric, matchAt } from '../../text/chars.ts';
import type { Row } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';
import { scanFormula } from './common/formula.ts';
import { closesBracket, hasCommand } from './common/maths-guesses.ts';

/** In the row ``| `ls | wc` | $|x|$ | P(a|b) |``, the pipes in the code, the formula and the brackets part no cells. */
export const pipesInCells: Habit = {
  skipInRow(row, at) {
    const char = row.text[at];
    return (char === '`' ? skipCode : char === '$' || char === '\\' ? skipFormula : skipBrackets)(row, at);
  },
};

function skipCode({ text, backticks, growing }: Row, at: number): number | undefined {
  const end = backticks.skipSpan(at);
  if (end >= 0) return end;
  // An open span runs to the end of a growing row, but a backtick alone in its cell opens nothing.
  return growing && !/^`+\s+\|/.test(text.slice(at)) ? text.length : undefined;
}

function skipFormula({ text, syntax, growing }: Row, at: number): number | undefined {
  const isDollar = text[at] === '$';
  if (!syntax.math || (isDollar && isAlphanumeric(charAt(text, at - 1)))) return undefined;
  const formula = scanFormula(text, at, syntax, growing);
  if (!formula) return undefined;
  const { value, end, likely } = formula;
  if (end) return isDollar && spansCells(value) ? undefined : end;
  return likely === 'math' || (likely === 'undecided' && /^\|(?! )/.test(value)) ? text.length : undefined;
}

/** `| $ | 5$ |`, `|$a|$b|`, `| $12 | R$ 60 |` and `| a ($) | b ($) |`: what stands between two currency signs. */
function spansCells(tex: string): boolean {
  if (hasCommand(tex) || /[_^]/.test(tex)) return false;
  const isUnpaired = tex.split('|').length % 2 === 0;
  return closesBracket(tex) || /^[\d.,]+\w? \| /.test(tex) || (isUnpaired && /^\||\|$/.test(tex));
}

/** Unless the row has too many cells, only a pipe that is written unlike the row's own belongs to the brackets. */
function skipBrackets({ text, growing, isCrowded }: Row, at: number): number | undefined {
  // From an opening bracket: what stands before its first pipe, and then its closer or the end of the word.
  const BRACKETS = /.([^()[\]{}|]{1,40})\|(?:[^()[\]{}]{1,40}([)\]}])|[^\s|]*$)/y;
  const match = matchAt(BRACKETS, text, at);
  if (!match || !(match[2] || growing)) return undefined;
  const isSpaced = text[1] === ' ' || text.endsWith(' |');
  const isOwn = isSpaced && (!match[1].endsWith(' ') || isAlphanumeric(charAt(text, at - 1)));
  return isCrowded || isOwn ? at + match[0].length : undefined;
}
