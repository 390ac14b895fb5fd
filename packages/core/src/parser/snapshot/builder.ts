import type { Nodes, Parent, Root, RootContent } from 'mdast';
import { equal, sameRun } from '../../nodes/equal.ts';
import { childrenOf, pushed, type Run, withChildren } from '../../nodes/run.ts';
import type { Block, Fields } from '../block/block.ts';
import type { BlockTree } from '../block/tree.ts';
import type { Syntax } from '../scan/syntax.ts';
import { containerFields, isPending } from './containers.ts';
import { buildLeaf } from './leaf.ts';
import { type Memo, memoOf } from './memo.ts';
import { References, type SnapshotHooks } from './references.ts';
import { transformTitle } from './transformed-blocks.ts';
import { NO_USE } from './use-counter.ts';

function appended(nodes: RootContent[], node: Nodes | undefined): RootContent[] {
  if (node?.type !== 'root') return node ? pushed(nodes, node) : nodes;
  for (const child of node.children) nodes.push(child);
  return nodes;
}

/** Makes snapshots of the block tree. Only the open spine is visited, unless something earlier has been outdated. */
export class SnapshotBuilder {
  readonly references: References;
  readonly #tree: BlockTree;
  /** Grows when a settled block may have changed. A container from an earlier epoch is walked again. */
  #epoch = 0;
  #ended = false;

  constructor(tree: BlockTree, syntax: Syntax<SnapshotHooks>) {
    this.#tree = tree;
    this.references = new References(tree, syntax);
  }

  /** The text has been edited. */
  rewind(): void {
    this.#epoch++;
  }

  snapshot(ended: boolean): Root {
    const { references } = this;
    const { root, definitions } = this.#tree;
    if (references.update(ended)) this.#epoch++;
    references.counter.cursor = NO_USE;
    this.#ended = ended;
    const run = this.#buildChildren(root);
    if (definitions.length > 0) this.#appendFootnotes(run.tail as RootContent[]);
    return this.#keep(root, ended ? { type: 'root' } : { type: 'root', pending: true }, run) as Root;
  }

  #appendFootnotes(nodes: RootContent[]): void {
    const { references } = this;
    // Footnotes are gathered again for each frame, so later ones wait for the end.
    const MOST_FOOTNOTES_IN_FRAMES = 128;
    // The count grows on the way, if a footnote holds marks.
    for (let number = 1; number <= references.counter.cursor.footnotes; number++) {
      if (!this.#ended && number > MOST_FOOTNOTES_IN_FRAMES) break;
      const footnote = references.definitionOf(references.counter.footnoteKeys[number - 1] as string);
      if (footnote?.kind !== 'footnote') continue;
      const fields = containerFields(footnote);
      fields.number = number;
      nodes.push(this.#keep(footnote, fields, this.#buildChildren(footnote)) as RootContent);
    }
  }

  #build(block: Block): Nodes | undefined {
    switch (block.kind) {
      case 'footnote':
        return undefined;
      case 'list':
      case 'item':
      case 'quote':
      case 'element':
      case 'table': {
        // One that has been discarded has no delimiter row.
        if (block.kind === 'table' && block.detail.confirmed && block.text.length === 0) return undefined;
        const fields = containerFields(block);
        if (isPending(block)) fields.pending = true;
        if (block.kind === 'list' && block.detail.start !== null) this.#chooseNumbers(block, fields);
        if (block.kind === 'item' && !block.detail.counts && memoOf(block.parent as Block).hasTypedNumbers) {
          fields.number = block.detail.number;
        }
        if (fields.title && this.references.syntax.transformers.length > 0) {
          transformTitle(fields, block.detail, memoOf(block), this.references);
        }
        const run = this.#buildChildren(block);
        return block.kind === 'table' && run.count + run.tail.length === 0 ? undefined : this.#keep(block, fields, run);
      }
      default:
        return buildLeaf(block, this.#ended || block.closedAt < this.#tree.lineNumber, this.references);
    }
  }

  /** `4. 2. 3.` keeps its numbers, and `1. 1. 1.` is counted, until an item with another number changes that. */
  #chooseNumbers(list: Block<'list'>, fields: Fields): void {
    const { counts, repeats } = (list.last as Block<'item'>).detail;
    const isUneven = !counts && this.references.syntax.dialect.keepsNumbers?.() === true;
    const memo = memoOf(list);
    if (isUneven && repeats && list.open) fields.pending = true;
    if (memo.hasTypedNumbers === (isUneven && !repeats)) return;
    memo.hasTypedNumbers = !memo.hasTypedNumbers;
    memo.settled = undefined;
  }

  #buildChildren(block: Block): Run<RootContent> {
    const { counter } = this.references;
    const memo = memoOf(block);
    const start = counter.cursor;
    if (!memo.settled || memo.epoch !== this.#epoch || !counter.pass(memo.from, memo.to)) {
      memo.settled = [];
      memo.lastSettled = undefined;
      memo.from = memo.to;
      memo.epoch = this.#epoch;
    }
    const { lineNumber } = this.#tree;
    let child = memo.lastSettled ? memo.lastSettled.next : block.first;
    for (; child && child.closedAt < lineNumber; child = child.next) {
      memo.settled = appended(memo.settled, this.#build(child));
      memo.lastSettled = child;
      memo.from = start;
      memo.to = counter.cursor;
    }
    let tail: RootContent[] = [];
    for (; child; child = child.next) {
      const node = this.#build(child);
      // An element's own text may be long, so its run is handed on and not copied.
      if (node?.type === 'root' && block.first === block.last && block.kind === 'element') return childrenOf(node);
      tail = appended(tail, node);
    }
    return { settled: memo.settled, count: memo.settled.length, tail };
  }

  /** The container's last node if nothing has changed, or else a new one. */
  #keep(block: Block, fields: object, run: Run<RootContent>): Nodes {
    const memo: Memo = memoOf(block);
    const node = fields as Parent;
    node.position = { start: block.start, end: block.end };
    const unchanged = memo.node?.position?.end.offset === block.end.offset && memo.run && sameRun(memo.run, run);
    memo.run = run;
    if (unchanged && equal(memo.node, node, 'children')) return memo.node as Nodes;
    memo.node = withChildren<Parent>(node, run, block.open && !this.#ended) as Nodes;
    return memo.node;
  }
}
