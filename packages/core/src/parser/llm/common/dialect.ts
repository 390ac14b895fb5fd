import type { BlockHooks } from '../../block/tree.ts';
import type { SnapshotHooks } from '../../snapshot/references.ts';

/** Every hook at which the parser asks the dialect. */
export type Dialect = BlockHooks & SnapshotHooks;

/** One thing that models write, as the hooks at which it is read. */
export type Habit = Dialect;

type Rule = (...given: unknown[]) => unknown;
type Rules = { [name: string]: Rule | Rules | undefined };

function either(first: Rule, second: Rule): Rule {
  // No hook has more parameters, and naming them is faster than spreading them.
  return (a, b, c, d, e) => first(a, b, c, d, e) || second(a, b, c, d, e);
}

function addRule(rules: Rules, name: string, rule: Rule): void {
  rules[name] = rules[name] ? either(rules[name] as Rule, rule) : rule;
}

function addHabit(dialect: Rules, habit: Rules): Rules {
  for (const [hook, rule] of Object.entries(habit)) {
    if (typeof rule === 'function') {
      addRule(dialect, hook, rule);
      continue;
    }
    dialect[hook] ??= {};
    // A key of several characters stands for each of them.
    for (const chars in rule) for (const char of chars) addRule(dialect[hook] as Rules, char, rule[chars] as Rule);
  }
  return dialect;
}

/** At each hook, the habits are asked in turn, until one answers. */
export function combine(habits: readonly Habit[]): Dialect {
  return (habits as Rules[]).reduce(addHabit, {});
}
