import { search } from '../../text/chars.ts';
import { matchOutsideCode } from '../scan/code-span.ts';
import { isCloser, MARKER, openReasoning } from './common/reasoning.ts';
import type { Habit } from './dialect.ts';

const SENTENCE_END = /[.!?。！？…] ?$/;

/** In `One moment.<think>`, a marker after the end of a sentence counts. In `write a <think> tag`, it is text. */
export const reasoningInLine: Habit = {
  blockInLine(tree, { text, content, growing }, leaf) {
    if (search(MARKER, text, content + 1) < 0) return undefined;
    const isOpen = openReasoning(leaf) !== undefined;
    for (const { 0: marker, index } of matchOutsideCode(text, MARKER, growing)) {
      if (index <= content || tree.syntax.tags.get(marker.replace(/\W/g, ''))?.content === 'text') continue;
      const before = text.slice(Math.max(0, index - 2), index);
      if (before.endsWith('\\')) continue;
      const endsSentence = SENTENCE_END.test(before) && !/^\.\.$/.test(before);
      if (
        isCloser(marker) ? isOpen || (endsSentence && !isNamedBefore(text, index)) : endsSentence && leaf.kind !== 'row'
      )
        return index;
    }
    return undefined;
  },
};

/** `Use <think>your steps.</think> for it` names both tags. */
function isNamedBefore(text: string, closer: number): boolean {
  return search(MARKER, text, 0) < closer;
}
