import type { Habit } from './common/dialect.ts';

/** `List<Table>` and `Props<P>` are types: a name in mixed case is no tag, but for `<Br>`. `<A>` and `<B>` need a closer. */
export const typeNames: Habit = {
  tagRole: (name) => (/^P$|^(?![BH]r$)[^A-Z]*[A-Z].*[a-z]/.test(name) ? 'unknown' : undefined),
};
