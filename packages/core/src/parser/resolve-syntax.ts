import { REASONING_TAGS } from '../nodes/tags.ts';
import { SINGLE_TILDE } from './inline/emphasis.ts';
import { triggerOf } from './inline/scan.ts';
import type { Dialect } from './llm/common/dialect.ts';
import { dialectOf } from './llm/habits.ts';
import type { ParserOptions } from './scan/options.ts';
import { withoutRepeats } from './scan/report.ts';
import type { Syntax } from './scan/syntax.ts';

function oneOf<Value extends string>(name: string, value: Value | undefined, allowed: Value[]): Value {
  if (value === undefined || allowed.includes(value)) return value ?? allowed[0];
  throw new TypeError(`The option "${name}" must be one of ${allowed.join(', ')}, but is ${String(value)}`);
}

/** By dialect and the characters that plugins add, since a page parses many short texts alike. */
const triggers: Record<string, RegExp> = {};

export function resolveSyntax(options: ParserOptions): Syntax<Dialect> {
  const name = oneOf('dialect', options.dialect, ['llm', 'gfm', 'commonmark']);
  const llm = name === 'llm';
  const gfm = name !== 'commonmark';
  const math = options.math ?? llm;
  const html = oneOf('html', options.html, ['safe', 'escape', 'trusted']);
  const tags = new Map(Object.entries(options.tags ?? {}));
  // Where all tags show as typed, so do those of reasoning, unless one is registered.
  const reasons = html !== 'escape' || [...tags.keys()].some((tag) => REASONING_TAGS.has(tag));
  const dialect = dialectOf(llm, Boolean(math), reasons);
  const plugins = options.plugins ?? [];
  const inlineRules = plugins.flatMap((plugin) => plugin.inline ?? []);
  const spans = plugins.flatMap((plugin) => plugin.spans ?? []);
  if (gfm) spans.push({ marker: '~~', type: 'delete' }, SINGLE_TILDE);

  const added = [...inlineRules.map((rule) => rule.trigger[0]), ...spans.map((span) => span.marker[0])].join('');
  const key = name + Boolean(math) + reasons + added;
  triggers[key] ??= triggerOf(dialect, added, gfm);
  return {
    gfm,
    dialect,
    html,
    breaks: options.breaks ?? llm,
    singleDollar: math === true || (math !== false && math.singleDollar !== false),
    tags,
    inlineRules,
    spans,
    transformers: plugins.filter((plugin) => plugin.transform),
    trigger: triggers[key],
    report: withoutRepeats(options.onError ?? console.error),
  };
}
