import { DEFINES } from './limits.ts';
import { argumentsOf, type Tokens } from './tokens.ts';

/** `raw` is an argument with rules of its own, such as a colour. */
type Mode = 'maths' | 'text' | 'raw';

const ARGUMENT_MODES: readonly [commands: RegExp, modes: readonly Mode[]][] = [
  [/^\\(?:text(?:rm|sf|tt|normal|bf|md|it|up|sc|sl|su(?:per|b)script)?|emph|[hmf]box)$/, ['text']],
  [/^\\(?:tag|(?:eq|[cC]|auto)?ref|(?:short)?intertext)$/, ['text']],
  [/^\\(?:boxed|ensuremath)$/, ['maths']],
  [/^\\(?:(?:text)?color|ce|pu|label|href|url)$/, ['raw']],
  [/^\\(?:color|raise)box$/, ['raw', 'text']],
  [/^\\fcolorbox$/, ['raw', 'raw', 'text']],
];

const ESCAPED_IN_TEXT = new Map([
  ['_', '\\_'],
  ['&', '\\&'],
  ['$', '\\$'],
  ['^', '\\textasciicircum{}'],
]);

const GREEK =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega';
const SIGNS = 'times|cdot|div|pm|mp|circ|approx|sim|[lgn]eq?|infty|in|to|(?:left|right|up|down)arrow';
const MATHS_SYMBOL = new RegExp(`^\\\\(?:(?:var)?(?:${GREEK})|${SIGNS})$`, 'i');
const TEXT_SYMBOL =
  /^\\(?:text(?:degree|sterling|backslash|ascii(?:tilde|circum)|underscore|greater|less|bar|dollar|e[mn]dash)|[oOij]|ss)$/;

interface Scope {
  mode: Mode;
  /** The index of the token that ends it. */
  end: number;
}

/** For the index of each `$` or `\(`, that of the next `$` or `\)` within the same braces. */
function pairDelimiters(texts: readonly string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const lastOpeners: (number | undefined)[] = [undefined];
  texts.forEach((text, index) => {
    if (text === '{') lastOpeners.push(undefined);
    else if (text === '}') lastOpeners.pop();
    else if (text === '$' || text === '\\(' || text === '\\)') {
      const opener = lastOpeners.pop();
      // `from $5 to $10` holds two prices.
      const isPrice = text === '$' && /\d/.test(texts[index + 1] ?? '');
      if (opener !== undefined && !isPrice) pairs.set(opener, index);
      lastOpeners.push(index);
    }
  });
  return pairs;
}

/** In text, `x^{n+1}` and `20^\circ` are raised, since `x^n+1` would say something else. */
function endOfScript({ texts, closers }: Tokens, index: number): number | undefined {
  if (texts[index] !== '^' && texts[index] !== '_') return undefined;
  return MATHS_SYMBOL.test(texts[index + 1] ?? '') ? index + 1 : closers.get(index + 1);
}

/** Mends one token of text. If maths starts there, it gives the index at which that ends. */
function mendInText(tokens: Tokens, index: number, delimiters: ReadonlyMap<number, number>): number | undefined {
  const { texts } = tokens;
  const text = texts[index];
  if (delimiters.has(index)) return delimiters.get(index);
  const end = MATHS_SYMBOL.test(text) ? index : endOfScript(tokens, index);
  if (end === undefined) texts[index] = ESCAPED_IN_TEXT.get(text) ?? text;
  else {
    texts[index] = `\\(${text}`;
    texts[end] += '\\)';
  }
  return end;
}

/** Makes literal the characters that TeX forbids where they stand: `\text{batch_size}`, `#A`, `\text{5 \mu m}`. */
export function mendCharacters(tokens: Tokens): void {
  const { texts } = tokens;
  const hasParameters = texts.some((text) => DEFINES.test(text));
  const delimiters = pairDelimiters(texts);
  const argumentScopes = new Map<number, Scope>();
  const scopes: Scope[] = [{ mode: 'maths', end: texts.length }];

  for (let index = 0; index < texts.length; index++) {
    while (index > scopes[scopes.length - 1].end) scopes.pop();
    const { mode, end } = scopes[scopes.length - 1];
    if (mode === 'raw' || index === end) continue;
    const text = texts[index];
    const modes = text[0] === '\\' && ARGUMENT_MODES.find(([commands]) => commands.test(text))?.[1];
    const argumentScope = argumentScopes.get(index);

    if (argumentScope) scopes.push(argumentScope);
    else if (modes) {
      argumentsOf(tokens, index, modes.length).forEach(([open, close], position) => {
        argumentScopes.set(open, { mode: modes[position], end: close });
      });
    } else if (text === '#') {
      if (!(hasParameters && /[\d#]/.test(texts[index + 1] ?? ''))) texts[index] = '\\#';
    } else if (mode === 'maths') {
      if (text === '$' && /\d/.test(texts[index + 1] ?? '')) texts[index] = '\\$';
      else if (TEXT_SYMBOL.test(text)) texts[index] = `\\text{${text}}`;
    } else {
      const mathsEnd = mendInText(tokens, index, delimiters);
      if (mathsEnd !== undefined) scopes.push({ mode: 'maths', end: mathsEnd });
    }
  }
}
