import { anyOf } from '../../../text/chars.ts';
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
  midLineMarks?: readonly string[];
}

type Rule = (...given: unknown[]) => unknown;

/** What the habits have at each hook, in their order. */
type Lists = Record<string, Rule[]> &
  Record<'blockStarts' | 'inlineStarts', Record<string, Rule>[] | undefined> & { midLineMarks: string[] };

function inTurn(rules: Rule[]): Rule {
  if (rules.length === 1) return rules[0];
  // No hook has more parameters, and naming them is faster than spreading them.
  return (a, b, c, d, e) => {
    let answer: unknown;
    for (let index = 0; !answer && index < rules.length; index++) answer = rules[index](a, b, c, d, e);
    return answer;
  };
}

function byCode(tables: Record<string, Rule>[] = []): Map<number, Rule> {
  const lists: Record<string, Rule[]> = {};
  for (const [chars, rule] of tables.flatMap(Object.entries)) {
    for (const char of chars) lists[char] = (lists[char] ?? []).concat(rule);
  }
  return new Map(Object.entries(lists).map(([char, rules]) => [char.charCodeAt(0), inTurn(rules)]));
}

/** At each hook, the habits are asked in turn, until one answers. */
export function combine(habits: readonly Habit[]): Dialect {
  // Every dialect has tags.
  const lists: Record<string, unknown[]> = { midLineMarks: ['<'] };
  for (const [hook, value] of habits.flatMap(Object.entries)) lists[hook] = (lists[hook] ?? []).concat(value);
  const { blockStarts, inlineStarts, midLineMarks, ...hooks } = lists as Lists;
  return {
    ...Object.fromEntries(Object.entries(hooks).map(([hook, rules]) => [hook, inTurn(rules)])),
    blockStarts: byCode(blockStarts),
    inlineStarts: byCode(inlineStarts),
    mark: anyOf(midLineMarks),
    markEnd: anyOf(midLineMarks.map((mark) => mark.slice(-1))),
  } as Dialect;
}
