import type { AlignType, Nodes } from 'mdast';
import { NO_TEXT, type Rope } from '../../text/rope.ts';
import type { LinkDefinition } from '../scan/link.ts';
import type { Tag } from '../scan/tag.ts';
import type { Line, Point } from './line.ts';

export const DONE = 'done';

/** What a rule answers: the block that takes the rest of the line, that the line is used up, or that it does not apply. */
export type Next = Block | typeof DONE | undefined;

/** A node, but for its content and position. */
export type Fields = { type: Nodes['type'] } & Record<string, unknown>;

/** The complete lines of a code block. Only complete lines change it, so it is never undone. */
export interface CodeLines {
  readonly lines: string[];
  /** All lines, each with its newline. */
  joined: string;
  /** How many lines count if no more come, and those lines joined: indented code drops its last blank ones. */
  count: number;
  value: string;
}

/** A line of a paragraph, which may yet turn out to be a definition or a table's header. */
export interface ParagraphLine {
  readonly start: Point;
  readonly end: Point;
  /** Where it starts in the paragraph's text. */
  readonly index: number;
  /** How many of the lines up to this one start with a pipe. */
  readonly piped: number;
  readonly previous: ParagraphLine | undefined;
}

/** What each kind of block knows from its first line. */
export interface Details {
  root: undefined;
  /** A dialect may give a quote another node. With a `closer`, its lines need no `>`, and the dialect ends it. */
  quote: { fields?: Fields; closer?: string };
  list: { marker: string; start: number | null };
  item: {
    /** The columns from its container's content to its marker, and to its own content. */
    markerIndent: number;
    indent: number;
    number: number | null;
    /** Up to this item, each number of the list is one more than the last; or each is the same. */
    counts: boolean;
    repeats: boolean;
  };
  footnote: { label: string; identifier: string };
  element: Tag;
  table: { align: AlignType[]; confirmed: boolean };
  row: { columns: number };
  paragraph: { checked?: boolean; mayDefine?: boolean };
  heading: { depth: number };
  rule: undefined;
  definition: LinkDefinition & { identifier: string };
  /** `nested` counts the fences that a dialect has found open within it. */
  fence: CodeLines & { marker: string; indent: number; lang: string | null; meta: string | null; nested: number };
  /** Code that a dialect has found reads its lines itself. */
  indented: CodeLines & { takeLine?(line: Line): Next };
  html: { end: RegExp | undefined; takeLine(line: Line): Next };
  /** A comment, `<pre>`, or a custom tag that holds text. */
  literal: { closer: string; tag: Tag | undefined };
  /** A dialect's own leaf, which reads its lines itself. Its text is the `value` of its node. */
  dialectLeaf: { fields: Fields; closer: string; lazy: boolean; takeLine(line: Line): Next };
}

export type BlockKind = keyof Details;
export type Block<Kind extends BlockKind = BlockKind> = { [Each in Kind]: BlockOf<Each> }[Kind];

/** The `closedAt` of an open block: later than any line. */
export const NEVER = 2 ** 30 - 1;

export class BlockOf<Kind extends BlockKind> {
  declare readonly kind: Kind;
  declare readonly detail: Details[Kind];
  declare readonly parent: Block | undefined;
  /** The nearest HTML element or custom tag, which may be the block itself. */
  declare readonly element: Block<'element'> | undefined;
  declare readonly depth: number;
  declare readonly start: Point;
  declare end: Point;
  /** Its first and last child, and its next sibling. */
  first: Block | undefined;
  last: Block | undefined;
  next: Block | undefined;
  /** The number of the line that closed it. */
  closedAt: number = NEVER;
  /** A leaf's content; of code, only the line that has no newline yet; of a table, its delimiter row. */
  text: Rope = NO_TEXT;
  lastLine: ParagraphLine | undefined;
  /** A blank line parts two of its children, or (in a list) two children of an item. */
  spread = false;
  /** Belongs to the tree builder. */
  memo: object | undefined;

  constructor(kind: Kind, detail: Details[Kind], parent: Block | undefined, start: Point) {
    this.kind = kind;
    this.detail = detail;
    this.parent = parent;
    this.element = kind === 'element' ? (this as unknown as Block<'element'>) : parent?.element;
    this.depth = parent ? parent.depth + (kind === 'list' ? 0 : 1) : 0;
    this.start = start;
    this.end = start;
  }

  get open(): boolean {
    return this.closedAt === NEVER;
  }

  /** Drops the children after `last`, or all. */
  truncate(last: Block | undefined): void {
    this.last = last;
    if (last) last.next = undefined;
    else this.first = undefined;
  }
}
