import type { Block } from './block/block.ts';
import type { BlockParser } from './frames/block-parser.ts';
import { MOST_PADDING } from './scan/row.ts';
import { containerFields } from './snapshot/containers.ts';

/** A block takes about twice the memory of any other node. */
const BLOCK_WEIGHT = 2;

/** A count may come this share of the limit late, so that a text near the limit is not counted for every chunk. */
const SLACK = 1 / 16;

/** A paragraph's line may yet be a table's header, with a cell for each of these. */
const PIPE = /\|/g;

/** The weight of the characters that may start a node. One that may end a link or make one counts as its three nodes. */
function countMarks(text: string, mark: RegExp): number {
  let count = 0;
  for (mark.lastIndex = 0; mark.test(text); ) count += ']@:.'.includes(text[mark.lastIndex - 1]) ? 3 : 1;
  return count;
}

/** The weight of the nodes that a block would give, without making them. */
function countNodes(block: Block, trigger: RegExp): number {
  const { kind, text, detail } = block;
  const holdsInlines = kind === 'paragraph' || kind === 'heading' || kind === 'row';
  let count = BLOCK_WEIGHT + countMarks(String(holdsInlines ? text : (containerFields(block).title ?? '')), trigger);
  if (kind === 'row') count += Math.min(detail.columns, text.length + MOST_PADDING);
  if (kind === 'paragraph') count += countMarks(text.toString(), PIPE);
  for (let child = block.first; child; child = child.next) count += countNodes(child, trigger);
  return count;
}

/** Refuses a text that is so dense in syntax that its tree would fill the heap. Ordinary lengths are never counted. */
export class NodeLimit {
  readonly #blocks: BlockParser;
  readonly #most: number;
  /** The last count, and the most that it can have grown by since. */
  #counted = 0;
  #growth = 0;

  constructor(blocks: BlockParser, most: number) {
    this.#blocks = blocks;
    this.#most = most;
  }

  /** Call it when the blocks have read `length` more characters. */
  check(length: number): void {
    const { tree } = this.#blocks;
    this.#growth += length + tree.added * BLOCK_WEIGHT;
    tree.added = 0;
    if (this.#growth <= Math.max(this.#most - this.#counted, this.#most * SLACK)) return;
    const { trigger } = tree.syntax;
    const line = this.#blocks.line.toString();
    const count = countNodes(tree.root, trigger) + countMarks(line, trigger) + countMarks(line, PIPE);
    if (count > this.#most) throw new RangeError(`The text is too dense: it may give more than ${this.#most} nodes`);
    this.#counted = count;
    this.#growth = 0;
  }
}
