import { DONE, type Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import { addParagraphLine } from '../block/paragraph.ts';
import type { BlockTree } from '../block/tree.ts';
import type { Habit } from './common/dialect.ts';
import { isSealed } from './common/reasoning.ts';
import { SEAL } from './common/seal.ts';

/**
 * `> <!-- reasoning -->⏎> Weigh it up.` is a reasoning block that is sealed. It ends where its quote ends, so nothing
 * in it can end it early or outlast it. Markers and definitions in it are text, since they would reach outside.
 */
export const sealedReasoning: Habit = {
  blockStarts: {
    '>': startSealed,
    '<◁[': (tree, line, container) => (isSealed(tree) ? addParagraphLine(tree, line, container) : undefined),
  },
  fenceLine: startSealed,
  refusesDefinition: isSealed,
};

/** It ends whatever the text before it has left open. */
function startSealed(tree: BlockTree, line: Line): Next {
  if (line.growing && SEAL.startsWith(line.text)) return DONE;
  if (line.text !== SEAL) return undefined;
  const quote = tree.add(
    'quote',
    { fields: { type: 'element', name: 'think', attributes: {} } },
    tree.root,
    line.point(0),
  );
  tree.extend(quote, line.point());
  return DONE;
}
