import { REASONING_TAGS } from '../../nodes/tags.ts';
import type { Block, Next } from '../block/block.ts';
import { addElement } from '../block/element.ts';
import type { Line } from '../block/line.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import type { BlockTree } from '../block/tree.ts';
import { DEEPEST_NESTING } from '../scan/syntax.ts';
import type { Tag } from '../scan/tag.ts';
import { scanTag } from '../scan/tag.ts';
import type { Habit } from './common/dialect.ts';
import { isCloser, isHalfMarker, markerAt, namesTheTag, openReasoning } from './common/reasoning.ts';
import { closeInFence } from './reasoning-in-fence.ts';
import { findMarker, MARKS } from './reasoning-in-line.ts';

/**
 * `<think>Weigh it up.</think>` is a reasoning block, and so are `◁think▷…◁/think▷` and the other spellings.
 * Any closer ends it, a second opener starts a new one, and a closer with no opener shows nothing.
 */
export const reasoning: Habit = {
  tagRole: (name) => (REASONING_TAGS.has(name) ? 'prose' : undefined),
  blockStarts: { '<◁[': startAtMarker },
  marks: MARKS,
  blockInLine: findMarker,
  fenceLine: closeInFence,
  inlineStarts: {
    '<◁': (scanner, at) => scanner.open && isHalfMarker(scanner.text, at) && scanner.hold(at),
  },
};

function startAtMarker(tree: BlockTree, line: Line, container: Block): Next {
  const marker = markerAt(line.text, line.content);
  if (!marker) return undefined;
  const end = line.content + marker.length;
  const scanned = scanTag(line.text, line.content, tree.syntax);
  const tag = typeof scanned === 'object' ? scanned : { ...(scanTag('<think>', 0, tree.syntax) as Tag), end };
  // The name may be registered for something else.
  if (!tag.holdsProse || tag.literal) return undefined;
  const open = openReasoning(tree.tip);
  if (namesTheTag(line.text.slice(end)) && !(open && isCloser(marker))) return addParagraphLine(tree, line, container);

  tree.closeBelow(open ?? container);
  if (open) tree.closeAt(isCloser(marker) ? line.point(end) : open.end);
  else if (tree.tip.kind === 'paragraph' || tree.tip.kind === 'table') tree.close();
  if (!isCloser(marker)) return tree.tip.depth < DEEPEST_NESTING ? addElement(tree, line, tree.tip, tag) : undefined;
  line.skipTo(end);
  return tree.tip;
}
