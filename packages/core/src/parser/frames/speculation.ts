import { type Block, NEVER } from '../block/block.ts';
import type { BlockTree } from '../block/tree.ts';

type Saved = Pick<Block, 'last' | 'end' | 'text' | 'lastLine' | 'spread'> & { block: Block };

/** Lets the unfinished line be read into the tree, and taken out again when more of it arrives. */
export class Speculation {
  readonly #tree: BlockTree;
  #saved: Saved[] = [];
  #definitionCount = 0;
  #added: Block[] = [];
  /** The blocks that the last undo removed. One that is read again inherits its memo, and with it its nodes. */
  #removed: Block[] = [];
  #nextRemoved = 0;

  constructor(tree: BlockTree) {
    this.#tree = tree;
  }

  /** How many blocks the unfinished line has added. */
  get size(): number {
    return this.#added.length;
  }

  begin(): void {
    // Until a line has been read on trial, there is no memo to inherit.
    this.#tree.adopter = this;
    for (let block: Block | undefined = this.#tree.tip; block; block = block.parent) {
      const { last, end, text, lastLine, spread } = block;
      this.#saved.push({ block, last, end, text, lastLine, spread });
    }
    this.#definitionCount = this.#tree.definitions.length;
  }

  undo(): void {
    if (this.#saved.length === 0) return;
    for (const { block, last, end, text, lastLine, spread } of this.#saved) {
      block.truncate(last);
      block.closedAt = NEVER;
      block.end = end;
      block.text = text;
      block.lastLine = lastLine;
      block.spread = spread;
    }
    while (this.#tree.definitions.length > this.#definitionCount) this.#tree.definitions.pop();
    this.#tree.tip = this.#saved[0].block;
    this.#saved = [];
    this.#removed = this.#added;
    this.#nextRemoved = 0;
    this.#added = [];
  }

  /** The text has been edited, so no removed block will be read again. */
  forget(): void {
    this.#removed = [];
  }

  adopt(block: Block): void {
    if (this.#saved.length > 0) this.#added.push(block);
    // Blocks come back in the order in which they first came, so a short look ahead finds them.
    const last = Math.min(this.#nextRemoved + 4, this.#removed.length);
    for (let index = this.#nextRemoved; index < last; index++) {
      const earlier = this.#removed[index];
      if (earlier.kind !== block.kind || earlier.start.offset !== block.start.offset) continue;
      block.memo = earlier.memo;
      this.#nextRemoved = index + 1;
      return;
    }
  }
}
