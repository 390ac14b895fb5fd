import { expect, test } from 'vitest';
import type { Figure } from '../src/report/grid.ts';
import { bestRun, inRounds, medianRun } from '../src/rounds.ts';
import { ratioOf } from '../src/suites/reply.ts';

const STOPPED = { value: 1, done: 0.5 };
const BLANK = { value: 9, fault: 'shows 0% of the text' };

test('cases take turns, and one sits out once it is over the budget, stopped or at fault', async () => {
  const figures: Record<string, Figure> = { quick: { value: 1 }, slow: { value: 6 }, stopped: STOPPED, blank: BLANK };
  const turns: string[] = [];
  const runs = await inRounds(Object.keys(figures), { rounds: 3, budget: 10 }, async (name) => {
    turns.push(name);
    return figures[name];
  });
  expect(turns).toEqual(['quick', 'slow', 'stopped', 'blank', 'quick', 'slow', 'quick']);
  expect(runs.map(({ length }) => length)).toEqual([3, 2, 1, 1]);
});

test('a run is picked whole, from those that finished', () => {
  const runs = [{ value: 30, beside: 1 }, { value: 10, beside: 2 }, { value: 20, beside: 3 }, STOPPED];
  expect(bestRun(runs)).toBe(runs[1]);
  expect(medianRun(runs)).toBe(runs[2]);
  expect(bestRun([STOPPED])).toBe(STOPPED);
});

test('a run that did not count is never hidden by one that did', () => {
  expect(bestRun([{ value: 1 }, BLANK])).toBe(BLANK);
});

test('a ratio needs two whole runs', () => {
  expect(ratioOf({ value: 3 }, { value: 2 })).toEqual({ value: 1.5 });
  expect(ratioOf(STOPPED, { value: 2 })).toBeUndefined();
  expect(ratioOf({ value: 3 }, BLANK)).toBeUndefined();
});
