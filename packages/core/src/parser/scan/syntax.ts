import type { Options, TagOptions } from './options.ts';
import type { InlineRule, Plugin, SpanRule } from './plugin.ts';

/** Deeper nesting, of blocks or of inlines, is shown as text: whatever walks the tree may then recurse. */
export const DEEPEST_NESTING = 100;

/** An ambiguous ending is held back for this many characters at most. */
export const LONGEST_HOLD = 200;

/** What a scanner answers when the text ends before it can tell. */
export const UNFINISHED = 'unfinished';
export type Unfinished = typeof UNFINISHED;

/** The options, as the questions that the parser asks. */
export interface Syntax {
  readonly gfm: boolean;
  readonly llm: boolean;
  readonly html: 'safe' | 'escape' | 'trusted';
  readonly breaks: boolean;
  readonly math: boolean;
  readonly singleDollar: boolean;
  readonly tags: ReadonlyMap<string, TagOptions>;
  readonly inlineRules: readonly InlineRule[];
  readonly spans: readonly SpanRule[];
  readonly transformers: readonly Plugin[];
  /** Finds the next character at which an inline construct may start. */
  readonly trigger: RegExp;
}

function oneOf<Value extends string>(name: string, value: Value | undefined, allowed: Value[]): Value {
  if (value === undefined || allowed.includes(value)) return value ?? allowed[0];
  throw new TypeError(`The option "${name}" must be one of ${allowed.join(', ')}, but is ${String(value)}`);
}

export function resolveSyntax(options: Options): Syntax {
  const dialect = oneOf('dialect', options.dialect, ['llm', 'gfm', 'commonmark']);
  const llm = dialect === 'llm';
  const gfm = dialect !== 'commonmark';
  const math = options.math ?? llm;
  const plugins = options.plugins ?? [];
  const inlineRules = plugins.flatMap((plugin) => plugin.inline ?? []);
  const spans = plugins.flatMap((plugin) => plugin.spans ?? []);
  if (gfm) spans.push({ marker: '~~', type: 'delete' });
  if (gfm && !llm) spans.push({ marker: '~', type: 'delete' });

  const added = [...inlineRules.map((rule) => rule.trigger[0]), ...spans.map((span) => span.marker[0])];
  const characters = `\n\\\`*_[]<&!${math ? '$' : ''}${added.join('')}`.replace(/[\\\]^-]/g, '\\$&');
  const autolinks = gfm ? '|@|[wW](?=[wW]{2}\\.)|:(?=//)' : '';
  return {
    gfm,
    llm,
    html: oneOf('html', options.html, ['safe', 'escape', 'trusted']),
    breaks: options.breaks ?? llm,
    math: Boolean(math),
    singleDollar: math === true || (math !== false && math.singleDollar !== false),
    tags: new Map(Object.entries(options.tags ?? {})),
    inlineRules,
    spans,
    transformers: plugins.filter((plugin) => plugin.transform),
    trigger: new RegExp(`[${characters}]${autolinks}`, 'g'),
  };
}
