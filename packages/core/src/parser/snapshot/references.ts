import type { Code, FootnoteReference, RootContent } from 'mdast';
import { equal } from '../../nodes/equal.ts';
import { decode } from '../../text/decode.ts';
import { lastDoubling } from '../../text/stops.ts';
import type { Block } from '../block/block.ts';
import type { BlockTree, Definition } from '../block/tree.ts';
import type { InlineHooks } from '../inline/scanner.ts';
import { identifierOf, type Target } from '../scan/link.ts';
import type { Syntax } from '../scan/syntax.ts';
import type { CountingContext } from './growing-inlines.ts';
import { type Memo, memoOf } from './memo.ts';
import { type Use, UseCounter } from './use-counter.ts';

/** Each definition that reaches back costs a walk over the document. Beyond these, they wait for the end. */
const MOST_LATE_DEFINITIONS = 256;

/** The uses of a target up to this length are not counted. */
const LONGEST_FREE_TARGET = 40;

/** Where a dialect may step into the making of nodes. */
export interface SnapshotHooks extends InlineHooks {
  /** The node of a code block, in the place of this one. */
  codeNode?(code: Code): RootContent | undefined;
  /** The cells of a row that has more than its table has columns. The spec drops the last ones. */
  fitCells?(cells: string[], columns: number): string[] | undefined;
  /** Whether a list shows the numbers that were typed. The spec counts on from the first. */
  keepsNumbers?(): boolean | undefined;
  /** Whether a frame shows a footnote mark whose definition has not arrived. */
  expectsFootnote?(label: string): boolean | undefined;
}

/** Resolves labels for the leaf that is being built, and knows which leaves a changed definition outdates. */
export class References implements CountingContext {
  readonly syntax: Syntax<SnapshotHooks>;
  readonly counter: UseCounter = new UseCounter();
  /** The leaf that is being built. */
  leaf: Block;
  counted: [at: number, use: Use][] = [];
  /** Labels in the order of their first use, each with the offset of the leaf that asked. */
  readonly asked: [identifier: string, offset: number][] = [];
  readonly #tree: BlockTree;
  #ended = false;
  readonly #known: Definition[] = [];
  readonly #indexes = new Map<string, number>();
  readonly #users = new Map<string, Set<Memo>>();

  constructor(tree: BlockTree, syntax: Syntax<SnapshotHooks>) {
    this.#tree = tree;
    this.syntax = syntax;
    this.leaf = tree.root;
  }

  link(label: string, at: number): Target | undefined {
    const definition = this.#lookUp(identifierOf(label));
    if (definition?.kind !== 'definition') return undefined;
    const { detail } = definition;
    const size = detail.url.length + (detail.title?.length ?? 0);
    const isRepeat = size > LONGEST_FREE_TARGET && this.#count(`[${detail.identifier}`, at, false).count > 0;
    const repeats = isRepeat ? this.#count(`length ${lastDoubling(size)}`, at, false).count + 1 : 0;
    // A longer target stops resolving when the repeated uses of targets of about its length pass this.
    const MOST_EXPANSION = 1_000_000;
    return repeats * size > MOST_EXPANSION ? undefined : detail;
  }

  footnote(label: string, at: number): FootnoteReference | undefined {
    const identifier = identifierOf(label);
    // Where no footnote can start, as on an indented line, `[^1]: a` defines a link.
    const kind = this.#lookUp(`^${identifier}`)?.kind;
    const isMark = kind ? kind === 'footnote' : !this.#ended && this.syntax.dialect.expectsFootnote?.(label);
    if (!isMark) return undefined;
    const { number, count } = this.#count(`^${identifier}`, at, true);
    const mark: FootnoteReference = { type: 'footnoteReference', identifier, label: decode(label), number };
    if (count > 0) mark.repeated = true;
    return mark;
  }

  /** The definition that the leaf at `offset` gets for a label, if it has arrived. */
  definitionOf(identifier: string, offset = Infinity): Definition | undefined {
    const index = this.#indexes.get(identifier) ?? -1;
    const definition = this.#known[index];
    return this.#ended || index < MOST_LATE_DEFINITIONS || definition.start.offset < offset ? definition : undefined;
  }

  /** Catches up with the tree's definitions. Answers whether that outdated any leaf. */
  update(ended: boolean): boolean {
    const known = this.#known;
    const indexes = this.#indexes;
    const { definitions } = this.#tree;
    if (ended === this.#ended && known.length + definitions.length === 0) return false;
    const changed: string[] = [];
    if (ended !== this.#ended) {
      for (const identifier of this.#users.keys()) {
        const index = indexes.get(identifier);
        if (index === undefined ? identifier[0] === '^' : index >= MOST_LATE_DEFINITIONS) changed.push(identifier);
      }
      this.#ended = ended;
    }
    let same = Math.min(known.length, definitions.length);
    while (same > 0 && known[same - 1] !== definitions[same - 1]) same--;
    // The last line is read again for each frame, and mostly gives the same definitions.
    for (; same < known.length && equal(known[same].detail, definitions[same]?.detail); same++)
      known[same] = definitions[same];
    for (let index = known.length - 1; index >= same; index--) {
      const { identifier } = (known.pop() as Definition).detail;
      if (indexes.get(identifier) === index && indexes.delete(identifier)) changed.push(identifier);
    }
    for (let index = same; index < definitions.length; index++) {
      const { identifier } = definitions[index].detail;
      known.push(definitions[index]);
      if (indexes.has(identifier)) continue;
      indexes.set(identifier, index);
      if (ended || index < MOST_LATE_DEFINITIONS) changed.push(identifier);
    }
    return changed.filter((identifier) => this.#outdate(identifier)).length > 0;
  }

  #lookUp(identifier: string): Definition | undefined {
    const { offset } = this.leaf.start;
    let users = this.#users.get(identifier);
    if (!users) {
      users = new Set();
      this.#users.set(identifier, users);
      this.asked.push([identifier, offset]);
    }
    users.add(memoOf(this.leaf));
    return this.definitionOf(identifier, offset);
  }

  #count(key: string, at: number, isFootnote: boolean): Use {
    const use = this.counter.use(key, isFootnote);
    this.counted.push([at, use]);
    return use;
  }

  #outdate(identifier: string): boolean {
    const users = this.#users.get(identifier);
    if (!users?.size) return false;
    for (const memo of users) {
      memo.end = undefined;
      memo.inlines?.restart();
    }
    users.clear();
    return true;
  }
}
