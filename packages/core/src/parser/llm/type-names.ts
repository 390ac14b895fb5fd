import type { Habit } from './common/dialect.ts';

/** `List<Table>` and `Pair<A>` are types: a name in mixed case, or a single capital, is no tag. `<Br>` and `</A>` are tags. */
export const typeNames: Habit = {
  tagRole: (name, closing) =>
    /^(?![BH]r$)[^A-Z]*[A-Z].*[a-z]/.test(name) || (!closing && /^[A-Z]$/.test(name)) ? 'unknown' : undefined,
};
