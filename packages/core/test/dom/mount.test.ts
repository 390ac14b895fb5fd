// @vitest-environment jsdom
import { mount } from '@rillmark/core/dom';
import { fragment, h, live } from '@rillmark/core/view';
import { afterEach, expect, test, vi } from 'vitest';
import { createRandom } from '../view/support.ts';

afterEach(() => document.body.replaceChildren());

function show(props) {
  const host = document.body.appendChild(document.createElement('main'));
  return { host, markdown: mount(host, { idPrefix: 'a-', ...props }) };
}

function watch(node) {
  const observer = new MutationObserver(() => {});
  observer.observe(node, { subtree: true, childList: true, attributes: true, characterData: true });
  return observer;
}

const forCode = (view) => [{ name: 'test', views: { inlineCode: view } }];

const SAMPLE = `# Plan

Some *text*, a [link](https://a.example) and a note.[^1]

- [x] one
  1. inner

- two

| a | b |
|:-|-:|
| \`c\` | $d$ |

\`\`\`js
go();
\`\`\`

<details><summary>More</summary>

> Quoted

</details>

[^1]: The note.
`;

test('after any series of texts, the DOM is that of a fresh mount', () => {
  const { below } = createRandom(1);
  const { host, markdown } = show({});
  const texts = Array.from(SAMPLE, (_, at) => SAMPLE.slice(0, at));
  for (let step = 0; step < 60; step++) texts.push(SAMPLE.slice(below(SAMPLE.length)).repeat(below(3)));
  for (const length of [70, 31, 33, 64, 2]) texts.push('- a\n'.repeat(length), 'a\n\n'.repeat(length));
  for (const text of texts) {
    markdown.update({ text, streaming: true });
    const fresh = show({ text, streaming: true });
    if (!host.isEqualNode(fresh.host)) expect(host.innerHTML, text).toBe(fresh.host.innerHTML);
    fresh.markdown.destroy();
  }
  markdown.destroy();
});

test('more text is one change to one text node, and a selection in it stays', () => {
  const text = `${'- item\n'.repeat(100)}- Some words`;
  const { host, markdown } = show({ text, streaming: true });
  const words = host.querySelector('li:last-child').firstChild;
  const range = document.createRange();
  range.setStart(words, 5);
  range.setEnd(words, 9);
  const observer = watch(host);
  markdown.update({ text: `${text} more` });
  expect(observer.takeRecords().map(({ type, target }) => [type, target])).toEqual([['characterData', words]]);
  expect(String(range)).toBe('word');
});

test('details that the reader opened stay open', () => {
  const { host, markdown } = show({ text: '<think>\nHm', streaming: true });
  const details = host.querySelector('details');
  details.open = true;
  markdown.update({ text: '<think>\nHm\n</think>\n\nYes', streaming: false });
  expect([details.isConnected, details.open]).toEqual([true, true]);
});

test('a widget keeps its state, redraws in place, and is stopped once', async () => {
  const calls = [];
  const onMount = (element) => {
    calls.push(`mount ${element.isConnected}`);
    return () => calls.push('unmount');
  };
  const counter = (refresh) => {
    let clicks = 0;
    const click = () => {
      clicks++;
      refresh();
    };
    return {
      render: (label) =>
        fragment([
          h('button', {}, [label], { on: { click }, mount: onMount }),
          ...Array(clicks).fill(h('i', {}, ['+'])),
        ]),
      connect() {
        calls.push('connect');
        return () => calls.push('disconnect');
      },
    };
  };
  const { host, markdown } = show({ text: '`a` end', plugins: forCode((node) => live(counter, node.value)) });
  host.querySelector('button').click();
  await Promise.resolve();
  markdown.update({ text: '`b` end' });
  expect(host.textContent).toBe('b+ end');
  host.querySelector('button').click();
  markdown.destroy();
  markdown.destroy();
  markdown.update({ text: 'late' });
  await Promise.resolve();
  expect([host.innerHTML, calls]).toEqual(['', ['mount true', 'connect', 'unmount', 'disconnect']]);
});

test('SVG and MathML get their namespaces', () => {
  const view = () => fragment([h('svg', {}, [fragment([h('path')])]), h('math', {}, [h('mi')]), h('b')]);
  const { host } = show({ text: '`a`', plugins: forCode(view) });
  expect(['path', 'mi', 'b'].map((tag) => host.querySelector(tag).namespaceURI.split('/').pop())).toEqual([
    'svg',
    'MathML',
    'xhtml',
  ]);
});

test('a component replaces its tag, and one that throws leaves the tag', async () => {
  const onError = vi.fn();
  const components = {
    em: ({ children }) => h('u', {}, children),
    strong() {
      throw new Error('broken');
    },
  };
  const { host } = show({ text: '*a* **b**', components, onError });
  expect(host.querySelector('p').innerHTML).toBe('<u>a</u> <strong>b</strong>');
  await Promise.resolve();
  expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('broken'));
});

test('a source is followed', async () => {
  const { host, markdown } = show({ source: new Response('From **afar**') });
  await vi.waitFor(() => expect(host.querySelector('[aria-busy=false] strong')?.textContent).toBe('afar'));
  expect(markdown.tree.children).toHaveLength(1);
});
