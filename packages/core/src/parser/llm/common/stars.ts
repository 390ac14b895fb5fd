import { takeDelimiter } from '../../inline/emphasis.ts';
import type { Scanner } from '../../inline/scanner.ts';
import type { Token } from '../../inline/token.ts';

/** Takes a run of `*` or `_` that can only open, or only close. A frame does not expect an `unlikely` opener to close. */
export function takeRun(scanner: Scanner, start: number, end: number, side: 'opener' | 'unlikely' | 'closer'): true {
  return takeDelimiter(scanner, start, {
    length: end - start,
    char: scanner.text[start],
    canOpen: side !== 'closer',
    canClose: side === 'closer',
    unlikely: side === 'unlikely',
    span: undefined,
  });
}

/** The last run of stars, if it can only open. It is provisional until it closes, so every frame has its token. */
export function lastOpener({ tokens }: Scanner): Token | undefined {
  // How many tokens back an opener is looked for.
  const MOST_TOKENS = 32;
  for (let index = tokens.length - 1; index >= Math.max(0, tokens.length - MOST_TOKENS); index--) {
    const { delimiter } = tokens[index];
    if (delimiter?.char === '*') return delimiter.canClose ? undefined : tokens[index];
  }
  return undefined;
}
