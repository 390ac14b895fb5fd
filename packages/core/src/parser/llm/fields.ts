import type { Block } from '../block/block.ts';
import type { Habit } from './common/dialect.ts';

/** A scheme, a path, an anchor, a host or a file. `<>` stands in comments. */
const ADDRESS = /^(?:$|[a-z][\w+.-]*:(?:\/|[a-z+])|[/#?]|\.\.?\/)|\w\.[a-z]{2,}\d?(?:$|[/#?:])/i;
/** A use of the label is looked for in this many characters at the start of the text. */
const LONGEST_SEARCH = 16_384;

/** `[Status]: done` is a line of text. It defines a link only if it holds an address, or an earlier link asks for it. */
export const fields: Habit = {
  refusesDefinition: (tree, { url, label }) => !ADDRESS.test(url) && !isUsed(tree.root, label.toLowerCase()),
};

function isUsed(parent: Block, label: string): boolean {
  for (let block = parent.first; block && block.end.offset < LONGEST_SEARCH; block = block.next) {
    const text = block.text.toString().toLowerCase();
    if (text.includes(`][${label}]`) || text.includes(`[${label}][]`) || isUsed(block, label)) return true;
  }
  return false;
}
