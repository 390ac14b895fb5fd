import { matchOutsideCode } from '../scan/code-span.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';
import { isCloser, MARKER, mayHoldMarker, namesTheTag, openReasoning } from './common/reasoning.ts';

/** Prose that names a tag puts a space, a quote or a bracket before it. An ellipsis stands between two named tags. */
const ENDS_TEXT = /(?:(?<!\.)[.!?。！？] ?|[\p{L}\p{N}:：,)）」])$/u;
/** A sentence, and then the closer. */
const HOLDS_SENTENCE = /^[^<]*\w[.!?。]\s*<\//;

/** In `One moment.<think>`, the marker counts, though it stands within a line. In `write a <think> tag`, it is text. */
export const reasoningInLine: Habit = {
  blockInLine(tree, { text, content, growing }, leaf) {
    if (!mayHoldMarker(text)) return undefined;
    const isOpen = openReasoning(leaf) !== undefined;
    let isNamed = false;
    for (const { 0: marker, index } of matchOutsideCode(text, MARKER, growing)) {
      const registered = tree.syntax.tags.get(marker.replace(/\W/g, ''));
      if (index <= content || text[index - 1] === '\\' || registered?.content === 'text') continue;
      const endsText = ENDS_TEXT.test(text.slice(Math.max(0, index - 3), index));
      const after = text.slice(index + marker.length, index + LONGEST_HOLD);
      if (isCloser(marker) && (isOpen || (endsText && !isNamed))) return index;
      const opens = !isCloser(marker) && !registered && leaf.kind !== 'row' && !namesTheTag(after);
      if (opens && (endsText || HOLDS_SENTENCE.test(after))) return index;
      isNamed = true;
    }
    return undefined;
  },
};
