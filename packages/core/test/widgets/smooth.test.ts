// @vitest-environment jsdom
import { type DomProps, mount } from '@rillmark/core/dom';
import { Controller, textOf } from '@rillmark/core/view';
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';

beforeAll(() => {
  // The code for both loads on demand, which no clock can hurry.
  mount(document.createElement('main'), { smooth: true, source: new Response('') });
  return vi.dynamicImportSettled();
});
beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function show(props: DomProps) {
  const host = document.createElement('main');
  const markdown = mount(host, { smooth: true, ...props });
  const shown = () => host.textContent ?? '';
  /** The text after each of the next frames. */
  const frames = (count: number) =>
    Array.from({ length: count }, () => {
      vi.advanceTimersByTime(16);
      return shown();
    });
  return { markdown, shown, frames, isBusy: () => host.firstElementChild?.getAttribute('aria-busy') === 'true' };
}

test('a burst is revealed evenly, and the message is busy until the end', () => {
  const { markdown, shown, frames, isBusy } = show({ text: 'a', streaming: true });
  markdown.update({ text: 'a'.repeat(251), streaming: false });
  expect([shown(), isBusy()]).toEqual(['a', true]);
  const lengths = frames(25).map((text) => text.length);
  for (const [at, length] of lengths.entries()) expect(Math.abs(length - 1 - 10 * (at + 1))).toBeLessThanOrEqual(1);
  expect([shown().length, isBusy(), vi.getTimerCount()]).toEqual([251, false, 0]);
});

test('a message that is disconnected while text waits goes on when it is connected again', () => {
  const controller = new Controller('a');
  let props = { text: 'a', streaming: true, smooth: true };
  const render = () => controller.update(props);
  render();
  const disconnect = controller.connect(render);
  props = { ...props, text: 'a burst of words', streaming: false };
  render();
  disconnect();
  controller.connect(render);
  vi.runAllTimers();
  expect([textOf(controller.tree), !!controller.tree.pending]).toEqual(['a burst of words', false]);
});

test('no character waits more than 400 ms while bursts keep coming', () => {
  const { markdown, frames } = show({ text: '', streaming: true });
  const sent: number[] = [];
  for (let burst = 0; burst < 30; burst++) {
    sent.push((sent.at(-1) ?? 0) + (burst % 7 ? 3 : 900));
    markdown.update({ text: 'some words'.repeat(500).slice(0, sent[burst]) });
    expect(frames(5)[4].length).toBeGreaterThanOrEqual(sent[burst - 4] ?? 0);
  }
});

test('a grapheme is never cut', () => {
  const family = '👨‍👩‍👧‍👦';
  const { markdown, frames } = show({ text: '', streaming: true });
  markdown.update({ text: family.repeat(6) });
  expect([...new Set(frames(26))]).toEqual([0, 1, 2, 3, 4, 5, 6].map((count) => family.repeat(count)));
});

test('history and replaced text are shown at once', () => {
  const { markdown, shown } = show({ text: 'history', streaming: true });
  expect(shown()).toBe('history');
  markdown.update({ text: 'history and more' });
  markdown.update({ text: 'other', streaming: false });
  expect(shown()).toBe('other');
  markdown.update({ text: 'other, edited' });
  expect([shown(), vi.getTimerCount()]).toEqual(['other, edited', 0]);
});

test('reduced motion switches it off', () => {
  vi.stubGlobal('matchMedia', () => ({ matches: true }));
  const { markdown, shown } = show({ text: '', streaming: true });
  markdown.update({ text: 'all at once' });
  expect(shown()).toBe('all at once');
});

test('unmounting leaves no timer', () => {
  const { markdown } = show({ text: '', streaming: true });
  markdown.update({ text: 'waiting' });
  expect(vi.getTimerCount()).toBe(1);
  markdown.destroy();
  expect(vi.getTimerCount()).toBe(0);
});

test('text past maxLength is reported once, and the timer stops', async () => {
  const onError = vi.fn();
  const { markdown, frames } = show({ text: '', streaming: true, maxLength: 50, onError });
  markdown.update({ text: 'a'.repeat(100) });
  expect(frames(30)[29]).toMatch(/^a{45,50}$/);
  await Promise.resolve();
  expect([onError.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test('a source is paced too', async () => {
  async function* source() {
    yield 'a'.repeat(100);
  }
  const { shown, isBusy } = show({ source: source() });
  await vi.advanceTimersByTimeAsync(216);
  expect(shown()).toMatch(/^a{40,60}$/);
  expect(isBusy()).toBe(true);
  await vi.advanceTimersByTimeAsync(300);
  expect([shown().length, isBusy()]).toEqual([100, false]);
});
