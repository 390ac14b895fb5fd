import type { Nodes, RootContent } from 'mdast';
import type { Run } from '../../nodes/run.ts';
import type { Rope } from '../../text/rope.ts';
import type { Block } from '../block/block.ts';
import type { Point } from '../block/line.ts';
import type { GrowingInlines } from './growing-inlines.ts';
import { NO_USE, type Use } from './use-counter.ts';

/** What the builder remembers of a block from one snapshot to the next. */
export class Memo {
  /** The block's node, and the run of its children. A `root` here stands for its children. */
  node: Nodes | undefined;
  run: Run<RootContent> | undefined;
  /** Where the counter stood before and after: for a container, after its settled children. */
  from: Use = NO_USE;
  to: Use = NO_USE;

  /** The state of the leaf that the node shows. No `end` means that the node is out of date. */
  text: Rope | undefined;
  end: Point | undefined;
  open = false;
  inlines: GrowingInlines | undefined;
  /** What the transforms last made of the leaf, or of a callout's title, and the counter around that. */
  transformed: { input: unknown; nodes: Nodes[]; from: Use; to: Use } | undefined;

  /** The nodes of a container's children up to `lastSettled`, which are closed for good. */
  settled: RootContent[] | undefined;
  lastSettled: Block | undefined;
  epoch = 0;
  /** The items of a list carry the numbers that were typed. */
  hasTypedNumbers = false;
}

export function memoOf(block: Block): Memo {
  block.memo ??= new Memo();
  return block.memo as Memo;
}
