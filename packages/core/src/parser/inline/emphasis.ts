import type { PhrasingContent } from 'mdast';
import { charAt, isAlphanumeric, skipRun } from '../../text/chars.ts';
import { classify } from '../../text/unicode.ts';
import type { SpanRule } from '../scan/plugin.ts';
import { DEEPEST_NESTING, LONGEST_HOLD, type Syntax } from '../scan/syntax.ts';
import type { Scanner } from './scanner.ts';
import { createToken, type Delimiter, depthOf, type Token, toNodes } from './token.ts';

/** GFM strikes through with one tilde as well as with two. */
export const SINGLE_TILDE: SpanRule = { marker: '~', type: 'delete' };

/** `H~2~O`: a span that allows no spaces opens only if its closer is in the same word. */
function closesInWord(scanner: Scanner, start: number, end: number): boolean {
  const word = /^\S*/.exec(scanner.text.slice(end, end + LONGEST_HOLD))?.[0] ?? '';
  if (word.includes(scanner.text.slice(start, end))) return true;
  if (scanner.isEdge(end + word.length)) scanner.hold(start);
  return false;
}

export function spanOf({ spans }: Syntax, run: string): SpanRule | undefined {
  return spans.find(({ marker }) => marker === run);
}

/** A run of `*`, `_`, or the marker of a span. */
export function scanDelimiter(scanner: Scanner, start: number): void {
  const { text, syntax } = scanner;
  const char = charAt(text, start);
  const emphasis = char === '*' || char === '_';
  if (!emphasis && !syntax.spans.some(({ marker }) => marker[0] === char)) return;
  const end = skipRun(text, start);
  const isEdge = scanner.isEdge(end);
  let previous = charAt(text, start - 1);
  let next = charAt(text, end);
  if (char === '*' && !isEdge && syntax.dialect.starRun?.(scanner, start, end, previous, next)) return;
  // The next character decides whether it opens or closes. Until then, what it would close is pending.
  if (isEdge && scanner.hold(start)) return;
  scanner.position = end;
  const span = emphasis ? undefined : spanOf(syntax, text.slice(start, end));
  if (!emphasis && !span) return;

  // Either may be half of a surrogate pair.
  if (previous >= '\udc00') previous = [...text.slice(Math.max(0, start - 2), start)].pop() as string;
  if (next >= '\ud800') [next] = text.slice(end, end + 2);
  const before = classify(previous);
  const after = classify(next);
  const loose = before !== after && syntax.dialect.flanksPunctuation?.(previous, next) === true;
  const left = after !== 'space' && (after === 'letter' || before !== 'letter' || loose);
  const right = before !== 'space' && (before === 'letter' || after !== 'letter' || loose);
  let canOpen =
    char === '_' ? left && (!right || before === 'punctuation' || (loose && after === 'punctuation')) : left;
  const canClose =
    char === '_' ? right && (!left || after === 'punctuation' || (loose && before === 'punctuation')) : right;
  if (canOpen && span?.spaces === false) canOpen = closesInWord(scanner, start, end) && scanner.end > start;
  if ((!canOpen && !canClose) || scanner.end <= start) return;

  // `12*8`, `(a+b)*c`, and the blank in `is ___, so`.
  const length = end - start;
  const unlikely = canClose
    ? isAlphanumeric(previous) || previous === ')'
    : char === '_' && length > 2 && after !== 'letter';
  takeDelimiter(scanner, start, { length, char, canOpen, canClose, unlikely, span });
}

export function takeDelimiter(scanner: Scanner, start: number, delimiter: Delimiter): true {
  const end = start + delimiter.length;
  scanner.take(start, end, scanner.text.slice(start, end)).delimiter = delimiter;
  scanner.hasDelimiters = true;
  return true;
}

/** Closers of one kind pair with the same openers. */
function kindOf({ char, span, length, canOpen }: Delimiter): string {
  return `${char}${span ? length : length % 3}${canOpen}`;
}

function pairs(token: Token, closer: Delimiter): boolean {
  const opener = token.delimiter as Delimiter;
  if (opener.char !== closer.char || opener.span !== closer.span) return false;
  if (closer.span || (!opener.canClose && !closer.canOpen)) return true;
  // The spec's rule of three, which keeps `*a**b*` one emphasis.
  return (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
}

/** Wraps all that follows the last of the `openers` in its node, and answers the marker that this used. */
function wrap(tokens: Token[], openers: number[], available: number, pending: boolean): string {
  const index = openers[openers.length - 1];
  const opener = tokens[index];
  const span = opener.delimiter?.span;
  const marker = span ? span.marker : opener.text.slice(0, Math.min(available, 2));
  const depth = depthOf(tokens, index + 1);
  if (depth >= DEEPEST_NESTING) {
    // Every earlier opener would nest deeper still.
    openers.length = 0;
    return '';
  }
  const children = toNodes(tokens, index + 1);
  while (tokens.length > index + 1) tokens.pop();
  opener.text = opener.text.slice(marker.length);
  if (!opener.text) openers.pop();
  if (pending && children.length === 0) return '';
  const node = { type: span?.type ?? (marker.length === 2 ? 'strong' : 'emphasis'), children } as PhrasingContent;
  if (pending) node.pending = true;
  tokens.push(createToken(opener.start + opener.text.length, '', node, depth + 1));
  return marker;
}

/** Resolves the emphasis and spans among tokens. If they are `pending`, openers with no closer wrap all that follows. */
export function pairDelimiters(scanner: Scanner, unpaired: Token[], pending: boolean): Token[] {
  if (!scanner.hasDelimiters) return unpaired;
  const tokens: Token[] = [];
  // The indexes of the tokens that may still open.
  const openers: number[] = [];
  // For each kind of closer, the source index before which no opener fits: no search passes there twice.
  let floors: Record<string, number> | undefined;
  for (const token of unpaired) {
    const { delimiter } = token;
    while (delimiter?.canClose && token.text) {
      const floor = floors?.[kindOf(delimiter)] ?? 0;
      let at = openers.length - 1;
      while (at >= 0 && tokens[openers[at]].start >= floor && !pairs(tokens[openers[at]], delimiter)) at--;
      if (at < 0 || tokens[openers[at]].start < floor) {
        floors = { ...floors, [kindOf(delimiter)]: token.start };
        break;
      }
      while (openers.length > at + 1) openers.pop();
      const available = Math.min(tokens[openers[at]].text.length, token.text.length);
      token.text = token.text.slice(wrap(tokens, openers, available, false).length);
    }
    if (delimiter && !token.text) continue;
    if (delimiter?.canOpen) openers.push(tokens.length);
    tokens.push(token);
  }
  if (pending && openers.length > 0) scanner.markProvisional(tokens[openers[0]].start);
  while (pending && openers.length > 0) {
    const opener = tokens[openers[openers.length - 1]];
    if (opener.delimiter?.unlikely) openers.pop();
    else scanner.closers += wrap(tokens, openers, opener.text.length, true);
    // An opener with nothing after it is held back with what follows.
    if (!opener.text && tokens[tokens.length - 1] === opener) scanner.end = opener.start;
  }
  return tokens;
}
