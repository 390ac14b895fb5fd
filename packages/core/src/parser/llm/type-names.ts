import type { Habit } from './common/dialect.ts';

/** `List<Table>` and `Pair<A>` are types: a name in mixed case, or a single capital, is no tag. */
export const typeNames: Habit = {
  tagRole: (name) => (/^[A-Z]$|[A-Z].*[a-z]/.test(name) ? 'unknown' : undefined),
};
