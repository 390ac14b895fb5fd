import type { SyntaxPlugin } from './plugin.ts';

/** How a custom tag is read. */
export interface TagOptions {
  /** The attributes that reach the component. Default: none. */
  attributes?: string[] | undefined;
  /** Whether the tag holds Markdown or literal text. Default: `'markdown'`. */
  content?: 'markdown' | 'text' | undefined;
}

/** The rules of the `llm` dialect. */
export type HabitName =
  | 'adjacentCitations'
  | 'bareAddresses'
  | 'bareTex'
  | 'callouts'
  | 'citationMarkers'
  | 'cjkEmphasis'
  | 'comparisons'
  | 'displayMath'
  | 'dotBullets'
  | 'earlyFootnotes'
  | 'extraCells'
  | 'fields'
  | 'gluedFences'
  | 'inlineMath'
  | 'linesAboveRule'
  | 'literalUnderscores'
  | 'looseBold'
  | 'looseIndents'
  | 'looseTables'
  | 'mathFence'
  | 'midLineMath'
  | 'nestedFences'
  | 'pipesInCells'
  | 'reasoning'
  | 'sealedReasoning'
  | 'singleTilde'
  | 'spacesInLinks'
  | 'starsAsOperators'
  | 'starsInCode'
  | 'typeNames'
  | 'typedNumbers'
  | 'unfencedCode'
  | 'unindentedCode'
  | 'unspacedHeadings'
  | 'wideSpaces'
  | 'windowsPaths';

/** How text is read. */
export interface ParserOptions {
  /** `'llm'` is GFM with the rules that models' output needs; the others follow their specs. Default: `'llm'`. */
  dialect?: 'llm' | 'gfm' | 'commonmark' | undefined;
  /** Rules of the dialect to switch off, as in `{ unfencedCode: false }`. Default: all are on. */
  habits?: { [Name in HabitName]?: boolean | undefined } | undefined;
  /**
   * `'safe'` turns allowed HTML into nodes, `'escape'` shows all of it as typed, and `'trusted'` (for `toHtml` only)
   * passes it through and lifts the URL policy. Default: `'safe'`.
   */
  html?: 'safe' | 'escape' | 'trusted' | undefined;
  /** Whether a newline is a line break. Default: true in the `llm` dialect only. */
  breaks?: boolean | undefined;
  /** Whether TeX delimiters are maths. Default: true in the `llm` dialect only. */
  math?: boolean | { singleDollar?: boolean | undefined } | undefined;
  /** Custom tags, by name. */
  tags?: Record<string, TagOptions> | undefined;
  plugins?: SyntaxPlugin[] | undefined;
  /** The longest text, in UTF-16 code units. Default: 10,000,000. */
  maxLength?: number | undefined;
  /** Gets what a plugin or a component throws; in a component, bad input and a failed source too. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
}
