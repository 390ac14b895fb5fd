import type { Block } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { matchOutsideCode } from '../scan/code-span.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import { isCloser, isSealed, MARKER, namesTheTag, openReasoning } from './common/reasoning.ts';

/** Each marker holds one of these. */
export const MARKS: string[] = ['<', '◁', 'THINK]'];

/** In `One moment.<think>`, the marker counts, though it stands within a line. In `write a <think> tag`, it is text. */
export function findMarker(tree: BlockTree, { text, content, growing }: Line, leaf: Block): number | undefined {
  if (isSealed(tree)) return undefined;
  const isOpen = openReasoning(leaf) !== undefined;
  let isNamed = false;
  // An ellipsis is none: it stands between two tags that are named.
  const SENTENCE_END = /[^.][.!?。！？] ?$/;
  // In a script with spaces, prose that names a tag puts one before it, or a quote.
  const TOUCHING_WORD = /[\w:,)]$/;
  const SENTENCE_AND_CLOSER = /^[^<]*[^\s.][.!?。]\s*<\//;
  for (const { 0: marker, index } of matchOutsideCode(text, MARKER, growing)) {
    const registered = tree.syntax.tags.get(marker.replace(/\W/g, ''));
    if (index <= content || text[index - 1] === '\\' || registered?.content === 'text') continue;
    if (isOpen && isCloser(marker)) return index;
    const before = text.slice(Math.max(0, index - 3), index);
    const after = text.slice(index + marker.length, index + LONGEST_HOLD);
    const endsLine = !growing && !after && !/[\s"'(]$/.test(before);
    const endsText = SENTENCE_END.test(before) || TOUCHING_WORD.test(before) || endsLine;
    const counts: boolean = isCloser(marker)
      ? endsText && !isNamed
      : (endsText || SENTENCE_AND_CLOSER.test(after)) && !registered && leaf.kind !== 'row';
    if (counts && !namesTheTag(after)) return index;
    isNamed = true;
  }
  return undefined;
}
