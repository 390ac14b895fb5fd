// @vitest-environment jsdom
import { citations } from '@rillmark/core/extras';
import { announce } from '@rillmark/core/reading';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { show } from '../extras/page.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** What a screen reader is handed: each line that is added to the live region. */
function listen(options?) {
  onTestFinished(announce(document.body, options));
  const heard = [];
  new MutationObserver((records) => {
    for (const { addedNodes } of records) heard.push(...Array.from(addedNodes, (line) => line.textContent));
  }).observe(document.querySelector('body > [aria-live=polite]'), { childList: true });
  return heard;
}

async function change(markdown, props) {
  markdown.update(props);
  await vi.advanceTimersByTimeAsync(300);
}

const ANSWER = `<think>\nHm. So.\n</think>

# Tides

It costs **3.50**. Is it $x^2$[^1]? 是的。好

- one
- two

| a | b |
|---|---|
| 1 | 2 |

\`\`\`js
let a. b;
\`\`\`

The end

[^1]: A note.`;
const SPOKEN = [
  'Tides',
  'It costs 3.50.',
  'Is it x^2?',
  '是的。',
  '好',
  'one',
  'two',
  'a',
  'b',
  '1',
  '2',
  'Code',
  'The end',
];

test.each([1, 7, 60])('each sentence is spoken once and whole, in chunks of %d', async (step) => {
  const heard = listen();
  const { markdown } = show({ streaming: true });
  for (let length = step; length < ANSWER.length + step; length += step) {
    await change(markdown, { text: ANSWER.slice(0, length) });
  }
  expect(heard).toEqual(SPOKEN.slice(0, -1));
  await change(markdown, { streaming: false });
  expect(heard).toEqual(SPOKEN);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(document.querySelector('body > [aria-live]').textContent).toBe('');
});

test("with `by: 'end'`, nothing is spoken before", async () => {
  const heard = listen({ by: 'end' });
  const { markdown } = show({ text: 'One. Two', streaming: true });
  await change(markdown, { text: 'One. Two. Three' });
  expect(heard).toEqual([]);
  await change(markdown, { streaming: false });
  expect(heard).toEqual(['One.', 'Two.', 'Three']);
});

test('of a history that is continued, only the last block is spoken, and a replaced text is spoken whole', async () => {
  const { markdown } = show({ text: 'Earlier.\n\nOld one.' });
  const heard = listen();
  await change(markdown, { text: 'Earlier.\n\nOld one. Old two. Old', streaming: true });
  await change(markdown, { text: 'New one. New two. New three. New' });
  expect(heard).toEqual(['Old one.', 'Old two.', 'New one.', 'New two.', 'New three.']);
});

test('a history is not spoken, a continued answer goes on, and another in its place starts anew', async () => {
  show({ text: 'Earlier.' });
  const heard = listen();
  show({ text: 'Loaded.' });
  const { markdown } = show({ text: 'One [1]. Two', streaming: true, plugins: [citations([])] });
  await change(markdown, {});
  await change(markdown, { plugins: [citations([{}])], streaming: false });
  await change(markdown, { text: 'One [1]. Two. Three.', streaming: true });
  await change(markdown, { streaming: false });
  await change(markdown, { text: 'New', streaming: true });
  await change(markdown, { streaming: false });
  expect(heard).toEqual(['One [1].', 'Two', 'Three.', 'New']);
});
