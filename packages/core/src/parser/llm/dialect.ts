import type { BlockHooks } from '../block/tree.ts';
import type { SnapshotHooks } from '../snapshot/references.ts';

/** Every hook at which the parser asks the dialect. */
export type Dialect = BlockHooks & SnapshotHooks;

/** One thing that models write, as the hooks at which it is read. */
export type Habit = Dialect;

type Rule = (...given: unknown[]) => unknown;
type Rules = { [name: string]: Rule | Rules | undefined };

function either(first: Rule, second: Rule): Rule {
  return (...given) => first(...given) || second(...given);
}

function addRules(rules: Rules, added: Rules): Rules {
  for (const [name, rule] of Object.entries(added)) {
    const earlier = rules[name];
    if (typeof rule === 'function') rules[name] = earlier ? either(earlier as Rule, rule) : rule;
    else rules[name] = addRules((earlier ?? {}) as Rules, rule as Rules);
  }
  return rules;
}

/** At each hook, the habits are asked in turn, until one answers. */
export function combine(habits: readonly Habit[]): Dialect {
  return (habits as Rules[]).reduce(addRules, {});
}
