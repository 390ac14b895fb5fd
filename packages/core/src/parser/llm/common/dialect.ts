import { anyOf, codeAt } from '../../../text/chars.ts';
import type { BlockHooks, BlockStart } from '../../block/tree.ts';
import type { InlineStart } from '../../inline/scanner.ts';
import type { SnapshotHooks } from '../../snapshot/references.ts';

/** Every hook at which the parser asks the dialect. */
export type Dialect = BlockHooks & SnapshotHooks;

/** One thing that models write, as the hooks at which it is read. A key of several characters stands for each of them. */
export interface Habit extends Partial<Omit<Dialect, 'blockStarts' | 'inlineStarts' | 'mark' | 'markEnd'>> {
  blockStarts?: Record<string, BlockStart>;
  inlineStarts?: Record<string, InlineStart>;
  /** A line is offered to `blockInLine` if it holds one of these. */
  marks?: readonly string[];
}

type Rule = (...given: unknown[]) => unknown;

/** Asks `first`, if there is one, and then `second`. No hook has more parameters, and naming them is faster than spreading. */
function inTurn(first: Rule | undefined, second: Rule): Rule {
  return first ? (a, b, c, d, e) => first(a, b, c, d, e) || second(a, b, c, d, e) : second;
}

function addByCharacter(rules: Map<number, Rule>, added: object = {}): void {
  for (const [chars, rule] of Object.entries(added)) {
    for (const char of chars) rules.set(codeAt(char, 0), inTurn(rules.get(codeAt(char, 0)), rule));
  }
}

/** At each hook, the habits are asked in turn, until one answers. */
export function combine(habits: readonly Habit[]): Dialect {
  // Every dialect has tags.
  const dialect = { blockStarts: new Map(), inlineStarts: new Map(), marks: ['<'] };
  const hooks = dialect as unknown as Record<string, Rule>;
  for (const { blockStarts, inlineStarts, marks = [], ...others } of habits) {
    addByCharacter(dialect.blockStarts, blockStarts);
    addByCharacter(dialect.inlineStarts, inlineStarts);
    dialect.marks.push(...marks);
    for (const [hook, rule] of Object.entries(others)) hooks[hook] = inTurn(hooks[hook], rule as Rule);
  }
  return { ...dialect, mark: anyOf(dialect.marks), markEnd: anyOf(dialect.marks.map((mark) => mark.slice(-1))) };
}
