import type { BlockHooks, BlockStart } from '../../block/tree.ts';
import type { InlineStart } from '../../inline/scanner.ts';
import type { SnapshotHooks } from '../../snapshot/references.ts';

/** Every hook at which the parser asks the dialect. */
export type Dialect = BlockHooks & SnapshotHooks;

/** One thing that models write, as the hooks at which it is read. A key of several characters stands for each of them. */
export interface Habit extends Partial<Omit<Dialect, 'blockStarts' | 'inlineStarts'>> {
  blockStarts?: Record<string, BlockStart>;
  inlineStarts?: Record<string, InlineStart>;
}

type Rule = (...given: unknown[]) => unknown;

function inTurn(rules: Rule[]): Rule {
  if (rules.length === 1) return rules[0];
  // No hook has more parameters, and naming them is faster than spreading them.
  return (a, b, c, d, e) => {
    let answer: unknown;
    for (let index = 0; !answer && index < rules.length; index++) answer = rules[index](a, b, c, d, e);
    return answer;
  };
}

function byCode(tables: Record<string, Rule>[]): Map<number, Rule> {
  const entries = tables.flatMap(Object.entries);
  const rules = new Map<number, Rule>();
  for (const char of entries.map(([chars]) => chars).join('')) {
    rules.set(char.charCodeAt(0), inTurn(entries.flatMap(([chars, rule]) => (chars.includes(char) ? rule : []))));
  }
  return rules;
}

/** At each hook, the habits are asked in turn, until one answers. */
export function combine(habits: readonly Habit[]): Dialect {
  const all = <Value>(hook: string): Value[] => habits.flatMap((habit) => (habit as Record<string, Value>)[hook] ?? []);
  const hooks = Object.keys(Object.assign({}, ...habits));
  return {
    ...Object.fromEntries(hooks.map((hook) => [hook, inTurn(all(hook))])),
    blockStarts: byCode(all('blockStarts')),
    inlineStarts: byCode(all('inlineStarts')),
    // Every dialect has tags.
    midLineMarks: ['<', ...all<string>('midLineMarks')],
  } as Dialect;
}
