import type { FootnoteReference, PhrasingContent } from 'mdast';
import { skipSpaceBack } from '../../text/chars.ts';
import { Backticks } from '../scan/code-span.ts';
import type { Target } from '../scan/link.ts';
import { LONGEST_HOLD, type ScanHooks, type Syntax, type Unfinished } from '../scan/syntax.ts';
import type { Tag } from '../scan/tag.ts';
import { createToken, type Token } from './token.ts';

/** A rule that is offered the character at `at`, and answers whether it has dealt with it. */
export type InlineStart = (scanner: Scanner, at: number) => boolean | undefined;

/** Where a dialect may step into the inline phase. */
export interface InlineHooks extends ScanHooks {
  /** By the code of the first character, before the spec's own rule. If that is not to read it, the character is text. */
  inlineStarts: ReadonlyMap<number, InlineStart>;
  /** A run of stars, once the `next` character has arrived, before it becomes a delimiter. */
  starRun?(scanner: Scanner, start: number, end: number, previous: string, next: string): boolean | undefined;
  /** Whether a delimiter run between these characters flanks both ways, though one of them is punctuation. */
  flanksPunctuation?(before: string, after: string): boolean | undefined;
  /** The target in the parentheses at `from`, where the spec finds none. The link's text starts at `start`. */
  linkTarget?(scanner: Scanner, from: number, start: number): Target | Unfinished | undefined;
  /** Whether `[text][label]` is two references, and not one. */
  partsReference?(text: string, label: string): boolean | undefined;
  /** A bare address from its host on, before it loses its last punctuation. With this, one may follow an open bracket. */
  bareAddress?(scanner: Scanner, host: number): string | undefined;
}

/** What the inline phase asks of the document. `at` is the index in the scanned text. */
export interface InlineContext {
  readonly syntax: Syntax<InlineHooks>;
  link(label: string, at: number): Target | undefined;
  footnote(label: string, at: number): FootnoteReference | undefined;
}

/** An opening bracket or tag, by its index among the tokens. */
export interface Opener {
  readonly index: number;
  readonly start: number;
}

/** The state of reading one leaf's text, or the end of it, from left to right. */
export class Scanner {
  declare readonly text: string;
  declare readonly context: InlineContext;
  declare readonly syntax: Syntax<InlineHooks>;
  /** More text may come, so unfinished syntax is recovered. */
  declare readonly open: boolean;
  declare readonly inCell: boolean;
  /** Where reading stops: before the white space at the end, or before what is held back. */
  declare end: number;
  declare position: number;
  /** Where the text that is in no token yet starts. */
  declare textStart: number;
  readonly tokens: Token[] = [];
  readonly brackets: (Opener & { holdsAddress?: boolean })[] = [];
  readonly tags: (Opener & { tag: Tag })[] = [];
  /** Links do not nest: a bracket before this index opens none. */
  lastLink = -1;
  hasDelimiters = false;
  /** From here on, more text may change how this text is read. */
  declare provisionalFrom: number;
  /** The markers that would close the pending nodes, and the bracket of a pending link. */
  closers = '';
  pendingBracket = -1;
  #lazyBackticks: Backticks | undefined;
  #lastNewline: number | undefined;
  #missing: string[] | undefined;

  constructor(text: string, start: number, context: InlineContext, open: boolean, inCell: boolean) {
    this.text = text;
    this.context = context;
    this.syntax = context.syntax;
    this.open = open;
    this.inCell = inCell;
    this.end = this.provisionalFrom = skipSpaceBack(text, text.length, start);
    this.position = this.textStart = start;
  }

  get backticks(): Backticks {
    this.#lazyBackticks ??= new Backticks(this.text);
    return this.#lazyBackticks;
  }

  /** `indexOf` that fails slowly only once. */
  find(closer: string, from: number): number {
    if (this.#missing?.includes(closer)) return -1;
    const index = this.text.indexOf(closer, from);
    if (index < 0) this.#missing = [closer, ...(this.#missing ?? [])];
    return index;
  }

  /** Makes a token of the plain text before `index`. */
  flush(index: number): void {
    const { textStart } = this;
    if (index <= textStart) return;
    this.tokens.push(createToken(textStart, this.text.slice(textStart, index), undefined, 0, true));
    this.textStart = index;
  }

  /** Takes the source from `start` to `end` as one token. */
  take(start: number, end: number, text: string, node?: PhrasingContent): Token {
    this.flush(start);
    const token = createToken(start, text, node);
    this.tokens.push(token);
    this.skipTo(end);
    return token;
  }

  skipTo(index: number): void {
    this.position = this.textStart = index;
  }

  /** Notes that what starts at `index` reads as it does only for now. */
  markProvisional(index: number): void {
    if (index < this.provisionalFrom) this.provisionalFrom = index;
  }

  /** Whether more text may follow `index` directly. */
  isEdge(index: number): boolean {
    return this.open && index >= this.text.length;
  }

  /** Whether `index` is in a line that has not ended. */
  isInGrowingLine(index: number): boolean {
    if (!this.open) return false;
    this.#lastNewline ??= this.text.lastIndexOf('\n');
    return index > this.#lastNewline;
  }

  /** Shows nothing from `index` on. */
  hide(index: number): void {
    this.markProvisional(index);
    this.end = index;
    this.position = this.text.length;
  }

  /** Hides an ambiguous ending, unless it has grown too long or its line has ended. */
  hold(index: number): boolean {
    this.markProvisional(index);
    const held = this.text.length - index <= LONGEST_HOLD && this.isInGrowingLine(index);
    if (held) this.hide(index);
    return held;
  }

  /** Passes over markers that are only text. At the edge, they are held back: the next character may change that. */
  keepAsText(start: number, end: number): true {
    if (!(this.isEdge(end) && this.hold(start))) this.position = end;
    return true;
  }

  /** Takes the source from `start` to `end` as a node that `closer` would finish, and hides what is left. */
  takePending(start: number, end: number, node: PhrasingContent, closer: string): void {
    node.pending = true;
    this.take(start, end, '', node);
    this.hide(end);
    this.markProvisional(start);
    this.closers += closer;
  }

  /** Removes an opener's token and those after it, and answers the latter. Openers among them stay text. */
  takeContent({ index }: Opener): Token[] {
    for (const stack of [this.brackets, this.tags]) {
      while (stack.length > 0 && stack[stack.length - 1].index >= index) stack.pop();
    }
    const content = this.tokens.splice(index + 1);
    this.tokens.pop();
    return content;
  }
}
