import { REASONING_TAGS } from '../nodes/tags.ts';
import { SINGLE_TILDE } from './inline/emphasis.ts';
import { triggerOf } from './inline/scan.ts';
import { combine, type Dialect, type Habit } from './llm/common/dialect.ts';
import { HABITS } from './llm/habits.ts';
import type { HabitName, ParserOptions } from './scan/options.ts';
import { withoutRepeats } from './scan/report.ts';
import type { Syntax } from './scan/syntax.ts';

const NAMES = Object.keys(HABITS) as HabitName[];
/** The `math` option brings these to any dialect. */
const DELIMITERS: HabitName[] = ['displayMath', 'inlineMath', 'mathFence'];

function oneOf<Value extends string>(name: string, value: string | undefined, allowed: Value[]): Value {
  if (value === undefined || allowed.includes(value as Value)) return (value as Value) ?? allowed[0];
  throw new TypeError(`The option "${name}" must be one of ${allowed.join(', ')}, but is ${String(value)}`);
}

/** By all that decides them, since a page parses many short texts alike. */
const grammars: Record<string, { dialect: Dialect; trigger: RegExp }> = {};

/** `rawHtml` reads what `html: 'trusted'` lets through. A component trusts no text, and so does not load it. */
export function resolveSyntax(options: ParserOptions, rawHtml: Habit = {}): Syntax<Dialect> {
  const name = oneOf('dialect', options.dialect, ['llm', 'gfm', 'commonmark']);
  const llm = name === 'llm';
  const gfm = name !== 'commonmark';
  const math = options.math ?? llm;
  const html = oneOf('html', options.html, ['safe', 'escape', 'trusted']);
  const tags = new Map(Object.entries(options.tags ?? {}));
  const plugins = options.plugins ?? [];
  const inlineRules = plugins.flatMap((plugin) => plugin.inline ?? []);
  const spans = plugins.flatMap((plugin) => plugin.spans ?? []);
  if (gfm) spans.push({ marker: '~~', type: 'delete' }, SINGLE_TILDE);

  const off = Object.entries(options.habits ?? {}).flatMap(([habit, isOn]) =>
    isOn === false ? oneOf('habits', habit, NAMES) : [],
  );
  if (!math) off.push(...DELIMITERS, 'midLineMath', 'bareTex');
  // Where all tags show as typed, so do those of reasoning, unless one is registered.
  if (html === 'escape' && ![...tags.keys()].some((tag) => REASONING_TAGS.has(tag))) off.push('reasoning');
  const added = [...inlineRules.map((rule) => rule.trigger[0]), ...spans.map((span) => span.marker[0])].join('');
  const key = [name, html, off, added].join(' ');
  if (!grammars[key]) {
    const habits = (llm ? NAMES : DELIMITERS).flatMap((habit) => (off.includes(habit) ? [] : HABITS[habit]));
    const dialect = combine(html === 'trusted' ? [...habits, rawHtml] : habits);
    grammars[key] = { dialect, trigger: triggerOf(dialect, added, gfm) };
  }
  return {
    gfm,
    dialect: grammars[key].dialect,
    html,
    breaks: options.breaks ?? llm,
    math: !off.includes('inlineMath'),
    singleDollar: math === true || (math !== false && math.singleDollar !== false),
    tags,
    inlineRules,
    spans,
    transformers: plugins.filter((plugin) => plugin.transform),
    trigger: grammars[key].trigger,
    report: withoutRepeats(options.onError ?? console.error),
  };
}
