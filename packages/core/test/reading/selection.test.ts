// @vitest-environment jsdom
import { citations, emoji } from '@rillmark/core/extras';
import { selectedOffsets } from '@rillmark/core/reading';
import { h } from '@rillmark/core/view';
import { expect, test } from 'vitest';
import { show } from '../extras/page.ts';

/** The place in the page of the `count`th showing of a word, or of its end. */
function placeOf(root, word, count, isEnd): [Node, number] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  let left = count;
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    for (let at = node.data.indexOf(word); at >= 0; at = node.data.indexOf(word, at + 1)) {
      if (--left === 0) return [node, at + (isEnd ? word.length : 0)];
    }
  }
  throw new Error(`There is no ${word}`);
}

/** The Markdown, with `⟦⟧` around what a selection from one word to another maps to. */
function marked(text, [first, firstCount = 1], [last, lastCount = 1], props = {}) {
  const { host } = show({ text, ...props });
  getSelection().setBaseAndExtent(...placeOf(host, first, firstCount, false), ...placeOf(host, last, lastCount, true));
  const { start, end } = selectedOffsets(host, text, props);
  return `${text.slice(0, start)}⟦${text.slice(start, end)}⟧${text.slice(end)}`;
}

test.each([
  ['a **⟦bold⟧** b', ['bold'], ['bold']],
  ['a ⟦**bold** and `code`⟧ b', ['bold'], ['code']],
  ['a **b⟦old** and co⟧de', ['old'], ['co']],
  ['⟦[link](https://link.example/link) link⟧ link', ['link'], ['link', 2]],
  ['⟦see [link](/a_(b))⟧.', ['see'], ['link']],
  ['1. 1\n2. ⟦2\n3. 3⟧ 3', ['2'], ['3']],
  ['- [x] x\n- [x] ⟦x⟧', ['x', 2], ['x', 2]],
  ['> one\n> ⟦one\n\n# one⟧ one', ['one', 2], ['one', 3]],
  ['| 1 | 1 |\n|---|---|\n| 1 | ⟦1⟧ |', ['1', 4], ['1', 4]],
  ['```ts title="t"\ntt\n  ⟦tt⟧\n```', ['tt', 2], ['tt', 2]],
  ['&amp;amp \\* ![amp](/amp.png) <b>b</b> ⟦amp &lt;⟧', ['amp', 2], ['<']],
  ['Mail <a@b.example> ⟦about it⟧ today', ['about'], ['it']],
  ['⟦so $x^2$⟧ is', ['so'], ['x^2']],
  ['[^n]: A note.\n\nText[^n] and ⟦more⟧ text.', ['more'], ['more']],
  ['[^n]: A ⟦note⟧.\n\nText[^n] and more text.', ['note'], ['note']],
  ['> [!NOTE] A title\n> A ⟦body⟧ text', ['body'], ['body']],
  ['<think>\nhm\n</think>\n\n<details><summary>More</summary>\n\n⟦More⟧ of it\n\n</details>', ['More', 2], ['More', 2]],
])('%j', (expected, first, last) => {
  expect(marked(expected.replace(/[⟦⟧]/g, ''), first, last)).toBe(expected);
});

test('it finds its way past what plugins and components show in the place of the text', () => {
  const props = {
    plugins: [emoji, citations([{}, {}])],
    renderers: { chart: () => h('figure', {}, ['A chart of the same words']) },
  };
  const text = 'Done :tada: at last [1, 2].\n\n```chart\n{ "same": "words" }\n```\n\nThe same words again.';
  expect(marked(text, ['words', 2], ['again'], props)).toBe(text.replace('words again', '⟦words again⟧'));
});

test('a selection counts as far as it lies in the message', () => {
  const [before, message] = [show({ text: 'before' }), show({ text: '*one* two' })];
  getSelection().setBaseAndExtent(before.host, 0, ...placeOf(message.host, 'tw', 1, true));
  expect(selectedOffsets(message.host, '*one* two')).toEqual({ start: 0, end: 8 });
  getSelection().selectAllChildren(before.host);
  expect(selectedOffsets(message.host, '*one* two')).toBeUndefined();
  getSelection().collapse(...placeOf(message.host, 'two', 1, false));
  expect(selectedOffsets(message.host, '*one* two')).toBeUndefined();
});
