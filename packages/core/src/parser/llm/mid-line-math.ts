import { addParagraphLine } from '../block/paragraph.ts';
import { matchOutsideCode } from '../scan/code-span.ts';
import type { Habit } from './common/dialect.ts';
import { openFormula } from './common/formula-block.ts';
import { hasCommand, isSurelyTex, isWords, looksLikeProse } from './common/maths-guesses.ts';

/** In `so $$t = a⏎+ b$$`, the formula runs over several lines, and none of them starts a block. `rated $$⏎- good` has a list. */
export const midLineMath: Habit = {
  marks: ['$$'],
  blockInLine(_tree, { text, content, ending }, leaf) {
    if (ending !== 'newline' || leaf.kind !== 'paragraph' || !text.includes('$$')) return undefined;
    const DOLLARS = /\\.|\$+/g;
    const signs = [...matchOutsideCode(text, DOLLARS, false)].filter(([sign]) => sign === '$$');
    const at = signs[signs.length - 1]?.index;
    if (!(at > content) || (signs.length + (openFormula(leaf)?.startsWith('$$') ? 1 : 0)) % 2 === 0) return undefined;
    const body = text.slice(at + 2);
    // `$$ (avg = 20)` is a price band.
    return isTex(body) && (hasCommand(body) || !/^ (?:\(|[a-z]{3})/.test(body)) ? at : undefined;
  },
  blockStarts: {
    // The TeX has begun on a line after the opener's.
    '+-'(tree, line, container) {
      const body = container.kind === 'paragraph' && container.lastLine?.previous && openFormula(container);
      return body && /^..\n/.test(body) && isTex(body.slice(2)) ? addParagraphLine(tree, line, container) : undefined;
    },
  },
};

function isTex(body: string): boolean {
  return isSurelyTex(body) && !isWords(body) && !looksLikeProse(body) && !body.includes('$');
}
