import type { Backticks } from './code-span.ts';
import type { TagOptions } from './options.ts';
import type { InlineRule, SpanRule, SyntaxPlugin } from './plugin.ts';

/** Deeper nesting, of blocks or of inlines, is shown as text: whatever walks the tree may then recurse. */
export const DEEPEST_NESTING = 100;

/** An ambiguous ending is held back for this many characters at most. */
export const LONGEST_HOLD = 200;

/** What a scanner answers when the text ends before it can tell. */
export const UNFINISHED = 'unfinished';
export type Unfinished = typeof UNFINISHED;

/** What a tag's name makes of it. A `prose` tag is a block that holds paragraphs, and is text within a line. */
export type TagRole = 'custom' | 'prose' | 'block' | 'phrasing' | 'unknown';

/** A table's row that is growing, or whose pipes do not give the cells that its table has. */
export interface Row {
  readonly text: string;
  readonly syntax: Syntax;
  readonly backticks: Backticks;
  readonly growing: boolean;
  /** Its pipes give too many cells. */
  readonly isCrowded: boolean;
}

/** Where a dialect may step into the scanners. Here and at every other hook, `undefined` leaves it to the spec. */
export interface ScanHooks {
  /** The role of a tag that is not registered. */
  tagRole?(name: string): TagRole | undefined;
  /** At a backtick, backslash, dollar sign or opening bracket in a row: the index up to which no pipe parts cells. */
  skipInRow?(row: Row, at: number): number | undefined;
}

/** The options, as the questions that the parser asks. Each phase sees the dialect's hooks that are its own. */
export interface Syntax<Hooks extends ScanHooks = ScanHooks> {
  readonly gfm: boolean;
  readonly dialect: Hooks;
  readonly html: 'safe' | 'escape' | 'trusted';
  readonly breaks: boolean;
  /** There are formulas within a line, and a single `$` may open one. */
  readonly math: boolean;
  readonly singleDollar: boolean;
  readonly tags: ReadonlyMap<string, TagOptions>;
  readonly inlineRules: readonly InlineRule[];
  readonly spans: readonly SpanRule[];
  readonly transformers: readonly SyntaxPlugin[];
  /** Finds the next character at which an inline construct may start. */
  readonly trigger: RegExp;
  /** Hands what a plugin has thrown to `onError`. */
  readonly report: (error: unknown) => void;
}
