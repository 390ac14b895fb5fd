import type { KatexOptions as EngineOptions } from 'katex';

export type Macros = NonNullable<EngineOptions['macros']>;

/** In characters. An unfinished formula is typeset anew at each update. */
const LONGEST = 10_000;
/** Far more than an honest formula needs: a macro may look a token up several times. */
const MOST_LOOKUPS = LONGEST * 5;
/** In multiples of `maxSize`. By default, that is a derivation of over 150 lines. */
const TALLEST_IN_SIZES = 15;

/** KaTeX makes as many columns as `\begin{alignat}{n}` asks for, and a macro or a space can hide a large `n`. */
const MANY_COLUMNS = /\\begin\s*\{aligne?d?at\*?\}(?!\s*(\d|\{\s*\d{1,2}\s*\}))/;
const HIDDEN_ENVIRONMENT = /\\begin(?![a-z]|\s*\{[a-z]+\*?\})/i;
/** What can take `\begin` away from the name that is written after it. */
const MOVES_TOKENS = /\\(?:@|TextOrMath|expandafter|(?:future)?let(?![a-z]))/;
export const DEFINES =
  /\\(?:[gex]?def|(?:re)?newcommand|providecommand|DeclareMathOperator|rm@(?:limits)?operator)(?![a-z])/;

function hidesEnvironment(tex: string): boolean {
  if (!tex.includes('\\begin')) return false;
  return HIDDEN_ENVIRONMENT.test(tex) || MOVES_TOKENS.test(tex) || (DEFINES.test(tex) && tex.includes('#'));
}

export function checkLength(tex: string): void {
  if (tex.length > LONGEST) throw new RangeError(`The formula is longer than ${LONGEST} characters`);
}

export function checkEnvironments(tex: string): void {
  if (MANY_COLUMNS.test(tex)) throw new RangeError('The formula has too many columns');
  if (hidesEnvironment(tex))
    throw new SyntaxError("An environment's name must be written out, and not pass through a macro");
}

/**
 * KaTeX's `maxExpand` counts expansions, not their size, so 500 uses of a long `\def` would take seconds.
 * Every token is looked up among the macros, which lets us count those instead.
 */
export function withBudget(macros: Macros): Macros {
  let left = MOST_LOOKUPS;
  return new Proxy(macros, {
    getOwnPropertyDescriptor(target: Macros, name: string): PropertyDescriptor | undefined {
      if (--left < 0) throw new RangeError('The formula expands to too much');
      return Reflect.getOwnPropertyDescriptor(target, name);
    },
  });
}

/** KaTeX caps neither a negative size, which would lay the formula over other text, nor the spacing of rows. */
export function checkSizes(markup: string, maxSize: number): void {
  for (const [, size] of markup.matchAll(/(?:margin-\w+|bottom|height):-([\d.e+]+)em/g)) {
    if (Number(size) > maxSize) throw new RangeError(`The formula moves by more than ${maxSize} em`);
  }
  const tallest = maxSize * TALLEST_IN_SIZES;
  for (const [, height] of markup.matchAll(/height:([\d.e+]+|Infinity)em/g)) {
    if (Number(height) > tallest) throw new RangeError(`The formula is taller than ${tallest} em`);
  }
}
