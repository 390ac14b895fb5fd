import type { Nodes } from 'mdast';
import { BLOCK_TAGS, PHRASING_TAGS } from '../nodes/tags.ts';
import type { View, ViewContext } from './model/types.ts';
import type { Pager } from './pager.ts';

const SECTION = /^t(head|body|foot)$/;

/** The elements that are valid under certain parents only. */
const PARENTS = new Map(
  Object.entries({
    li: /^[ou]l$/,
    'dd dt': /^dl$/,
    'thead tbody tfoot caption colgroup': /^table$/,
    tr: SECTION,
    'td th': /^tr$/,
    col: /^colgroup$/,
    summary: /^details$/,
    figcaption: /^figure$/,
    'rp rt': /^ruby$/,
  }).flatMap(([children, parent]) => children.split(' ').map((child) => [child, parent])),
);

/** The elements that hold only their own parts, and the part that can take in anything else. */
const WRAPPERS: Record<string, string | undefined> = {
  ul: 'li',
  ol: 'li',
  dl: 'dd',
  table: 'tbody',
  thead: 'tr',
  tbody: 'tr',
  tfoot: 'tr',
  tr: 'td',
  colgroup: 'col',
};

const NO_HINTS: readonly string[] = [];
const HOLDS_A_LINE = /^(p|h\d|pre|summary)$/;
const TAKES_DIRECTION = /^(p|h\d|[dou]l|blockquote|table|summary)$/;

/**
 * Where a node stands: the chain of elements above it. A browser rebuilds HTML whose nesting is invalid, which breaks
 * hydration, so every element is judged here first. Equal chains are one object, which holds the views made there.
 */
export class Nesting {
  /** The tag of the nearest element. */
  declare readonly parent: string;
  /** What the parent tells its children: `loose` for a list, the alignments for a table. */
  declare readonly hints: readonly string[];
  declare readonly inline: boolean;
  declare readonly linked: boolean;
  /** Whether an element above has `dir="auto"`. It would ignore the text of a descendant that had one too. */
  declare readonly directed: boolean;
  /** Set if the parent holds only its own parts. */
  declare readonly wrapper: string | undefined;
  declare views: WeakMap<Nodes, View> | undefined;
  /** By the first child of a long node, since the open node itself is new in every snapshot. */
  declare pagers: WeakMap<Nodes, Pager<Nodes>> | undefined;
  /** By the index of the handler that gets it. */
  readonly contexts: ViewContext[] = [];
  #inner: Map<string, Nesting> | undefined;
  #verdicts: Map<string, Verdict> | undefined;

  constructor(parent = 'div', hints = '', outer?: Nesting) {
    this.parent = parent;
    this.hints = hints ? hints.split(',') : NO_HINTS;
    // A link may hold whatever its own parent may.
    this.inline = outer?.inline || HOLDS_A_LINE.test(parent) || (PHRASING_TAGS.has(parent) && parent !== 'a');
    this.linked = outer?.linked || parent === 'a';
    this.directed = outer?.directed || TAKES_DIRECTION.test(parent);
    this.wrapper = BLOCK_TAGS.has(parent) ? WRAPPERS[parent] : undefined;
  }

  /** The nesting of the children of a `tag` that stands here. `hints` are separated by commas. */
  inside(tag: string, hints = ''): Nesting {
    const key = hints ? `${tag},${hints}` : tag;
    this.#inner ??= new Map();
    let nesting = this.#inner.get(key);
    if (!nesting) {
      nesting = new Nesting(tag, hints, this);
      this.#inner.set(key, nesting);
    }
    return nesting;
  }

  /** The nesting of the children of the element that stands for a `tag` here. */
  within(tag: string): Nesting {
    const verdict = this.judge(tag);
    verdict.inside ??= this.inside(verdict.tag);
    return verdict.inside;
  }

  judge(tag: string): Verdict {
    this.#verdicts ??= new Map();
    let verdict = this.#verdicts.get(tag);
    if (!verdict) {
      const isPart = PARENTS.get(tag)?.test(this.parent);
      const fits = isPart ?? !((this.inline && BLOCK_TAGS.has(tag)) || (this.linked && tag === 'a'));
      verdict = {
        tag: fits ? tag : this.inline || !BLOCK_TAGS.has(tag) ? 'span' : 'div',
        isPart,
        inside: undefined,
        takesDirection: fits && !this.directed && TAKES_DIRECTION.test(tag),
      };
      this.#verdicts.set(tag, verdict);
    }
    return verdict;
  }
}

interface Verdict {
  /** The tag itself, or a neutral one if it may not stand here. */
  tag: string;
  /** Whether it is one of the parent's own parts, as a row is of a table's body. */
  isPart: boolean | undefined;
  takesDirection: boolean;
  inside: Nesting | undefined;
}

export function isTableSection(tag: string): boolean {
  return SECTION.test(tag);
}
