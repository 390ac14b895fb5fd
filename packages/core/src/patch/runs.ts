import type { Run } from '../nodes/run.ts';

export function itemsFrom<Item>({ settled, count, tail }: Run<Item>, from: number): Item[] {
  return from < count ? settled.slice(from, count).concat(tail) : tail.slice(from - count);
}

/**
 * Keeps the first `from` items of a run that the store built, and puts `rest` after them. The first `settledCount` of those
 * join the settled part. That part is shared with the old run unless some of it changes.
 */
export function replaceFrom<Item>(run: Run<Item>, from: number, rest: Item[], settledCount: number): Run<Item> {
  // A refused patch may have appended already. An empty array may be a constant that all short runs share.
  const shared = from === run.count && from === run.settled.length && from > 0;
  const settled = shared ? (run.settled as Item[]) : run.settled.slice(0, from);
  for (let index = 0; index < settledCount; index++) settled.push(rest[index]);
  return { settled, count: settled.length, tail: rest.slice(settledCount) };
}
