import { expect, test, vi } from 'vitest';
import { Pager } from '../../src/view/pager.ts';
import { createRandom, shownText } from './support.ts';

const numbers = (length) => Array.from({ length }, (_, at) => `${at},`);

test('a long list is a few dozen views, and a new item changes one of them', () => {
  const settled = numbers(5000);
  const toView = vi.fn((item) => item);
  const pager = new Pager();
  const before = pager.views({ settled, count: 4999, tail: ['49'] }, toView);
  toView.mockClear();
  const after = pager.views({ settled, count: 5000, tail: ['5'] }, toView);
  expect(toView.mock.calls).toEqual([
    ['4999,', 4999],
    ['5', 5000],
  ]);
  expect(after).toHaveLength(32 + 31 + 4);
  expect(after.filter((view, at) => view !== before[at])).toHaveLength(1);
});

test('after any change, the pages are those of a new pager', () => {
  const { below, pick } = createRandom(1);
  const pager = new Pager();
  let settled = numbers(2200);
  for (let step = 0; step < 300; step++) {
    if (!below(3)) settled = settled.with(below(2200), `edit ${step},`);
    const run = { settled, count: pick([0, 31, 32, 64, 1023, 1024, 2048, below(2200)]), tail: numbers(below(3)) };
    const views = pager.views(run, String, 1);
    expect(views.map(shownText).join('')).toBe([...settled.slice(0, run.count), ...run.tail].slice(1).join(''));
    expect(JSON.stringify(views)).toBe(JSON.stringify(new Pager().views(run, String, 1)));
  }
});
