import { testAt } from '../../text/chars.ts';
import type { Block } from '../block/block.ts';
import type { Habit } from './common/dialect.ts';

/** `[Status]: done` is a line of text. It defines a link only if it holds an address, or an earlier link asks for it. */
export const fields: Habit = {
  refusesDefinition({ root }, { url, label }) {
    // A scheme, a path, an anchor or a host. `<>` stands in comments.
    const ADDRESS = /^(?:$|[a-z][\w+.-]*:[/a-z+]|[/#?]|\.\.?\/|www\.|licen[cs]e$)/i;
    if (ADDRESS.test(url)) return false;
    const FILE = /\w\.[a-z]{2,}\d?(?:$|[/#?:])/i;
    const isFile = FILE.test(url);
    const name = label.toLowerCase();
    // A use of the label is looked for only if the definition comes within this many characters.
    const LONGEST_SEARCH = 16_384;
    if (root.end.offset > LONGEST_SEARCH) return !isFile;
    // Labels are mostly in lower case: `[guide]: guide.md` may be used further on, and `[File]: main.py` is a field.
    const isLabel = /^[a-z\d]/.test(label);
    if (isFile && isLabel) return false;
    // `Dear [Name]` does not ask for `[Name]: Ada`.
    return !isUsed(root, isFile || isLabel ? [`[${name}]`] : [`][${name}]`, `[${name}][]`]);
  },
  blockStarts: {
    // A definition cannot interrupt a paragraph, but it may follow a field.
    '['(tree, line, container) {
      const followsField = container.kind === 'paragraph' && container.detail.mayDefine;
      const DEFINES_LINK = /\[[^[\]]+\]: *<?https?:/y;
      if (!followsField || !testAt(DEFINES_LINK, line.text, line.content)) return undefined;
      tree.close();
      return tree.tip;
    },
  },
};

function isUsed(parent: Block, uses: string[]): boolean {
  for (let block = parent.first; block; block = block.next) {
    // The paragraph that is being asked about, or one like it.
    const isField = block.kind === 'paragraph' && block.detail.mayDefine;
    const text = isField ? '' : block.text.toString().toLowerCase();
    if (uses.some((use) => text.includes(use)) || isUsed(block, uses)) return true;
  }
  return false;
}
