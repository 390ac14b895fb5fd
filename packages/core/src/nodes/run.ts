import type { Code, Parent, RootContent } from 'mdast';

/**
 * A growing list that is never copied whole: the first `count` items of `settled`, then `tail`.
 * Successive snapshots share `settled`, which is only ever appended to, so equal arrays mean an equal start.
 */
export interface Run<Item> {
  readonly settled: readonly Item[];
  readonly count: number;
  readonly tail: readonly Item[];
}

/** Up to here, copying a list for each snapshot costs less than a lazy property does. */
const LONGEST_COPIED = 64;

const RUN = Symbol.for('rillmark.run');
const NONE: readonly never[] = [];

interface WithRun<Item> {
  [RUN]?: Run<Item>;
}

/** How many items a run has, settled or not. */
export function runLength(run: Run<unknown>): number {
  return run.count + run.tail.length;
}

/** The item at an index below `runLength(run)`. */
export function itemAt<Item>(run: Run<Item>, index: number): Item {
  return index < run.count ? run.settled[index] : run.tail[index - run.count];
}

export function runOf<Item>(items: readonly Item[]): Run<Item> {
  return { settled: NONE, count: 0, tail: items };
}

export function joinRun<Item>({ settled, count, tail }: Run<Item>): Item[] {
  const items = new Array<Item>(count + tail.length);
  for (let index = 0; index < count; index++) items[index] = settled[index];
  for (let index = 0; index < tail.length; index++) items[count + index] = tail[index];
  return items;
}

/** `items` with one more. Most lists have one item, and a first `push` would reserve room for 17. */
export function pushed<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  items.push(item);
  return items;
}

/** A node's children, without the copy that reading `children` of a long open node makes. */
export function childrenOf(node: Parent): Run<RootContent> {
  return (node as WithRun<RootContent>)[RUN] ?? runOf(node.children);
}

/** A code block's lines, without the copy that reading `value` of a long open block makes. */
export function linesOf(node: Code): Run<string> {
  return (node as WithRun<string>)[RUN] ?? runOf(node.value ? node.value.split('\n') : NONE);
}

const joined = new WeakMap<object, RootContent[]>();

// One shared descriptor keeps all long nodes in one hidden class.
const LAZY_CHILDREN: PropertyDescriptor & ThisType<Parent & WithRun<RootContent>> = {
  enumerable: true,
  configurable: true,
  get(): RootContent[] {
    let children = joined.get(this);
    if (!children) {
      children = joinRun(childrenOf(this));
      joined.set(this, children);
    }
    return children;
  },
  set(value: RootContent[]): void {
    this[RUN] = undefined;
    Object.defineProperty(this, 'children', { value, writable: true });
  },
};

function attach<Item>(node: object, run: Run<Item>): void {
  Object.defineProperty(node, RUN, { value: run, writable: true, configurable: true });
}

/** Gives a new node its `children`: an array, or if it is `open` and they are many, a getter that joins them when first read. */
export function withChildren<Node extends Parent>(
  node: Omit<Node, 'children'>,
  run: Run<RootContent>,
  open = true,
): Node {
  if (!open || run.count <= LONGEST_COPIED) (node as unknown as Parent).children = joinRun(run);
  else attach(Object.defineProperty(node, 'children', LAZY_CHILDREN), run);
  return node as Node;
}

/** Lets `linesOf` find the lines of a new code node, if they are too many to split again. */
export function withLines(node: Code, run: Run<string>): Code {
  if (run.count > LONGEST_COPIED / 8) attach(node, run);
  return node;
}
