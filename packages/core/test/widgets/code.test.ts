// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { type DomProps, mount } from '@rillmark/core/dom';
import { codeBlock, type Highlighter, h, itemAt, linesOf, runLength, type View } from '@rillmark/core/view';
import { expect, test, vi } from 'vitest';
import { fenceInfo } from '../../src/nodes/fence-info.ts';

function show(props: DomProps) {
  const host = document.createElement('main');
  const all = (selector: string) => [...host.querySelectorAll(selector)];
  return { markdown: mount(host, props), all, texts: (selector: string) => all(selector).map((e) => e.textContent) };
}

const numbered = (count: number) => Array.from({ length: count }, (_, line) => `line ${line}\n`).join('');

test.each([
  ['ts', 'title="my app.ts"', { language: 'ts', title: 'my app.ts', marks: [], firstNumber: undefined }],
  ['ts', 'title="half', { title: 'half' }],
  ['ts:src/a.ts', null, { language: 'ts', title: 'src/a.ts' }],
  ['js{2}', null, { language: 'js', marks: [[2, 2]] }],
  ['js', '{3-999999999999} showLineNumbers', { marks: [[3, 999999999999]], firstNumber: 1 }],
  ['js', 'startLine=40 filename=a{1}.js', { firstNumber: 40, title: 'a{1}.js', marks: [] }],
  [null, null, { language: '', title: '' }],
])('reads the info %j %j', (lang, meta, info) => {
  expect(fenceInfo({ type: 'code', value: '', lang, meta })).toMatchObject(info);
});

test('marks lines and changes', () => {
  expect(show({ text: '```js {1,3-4}\na\nb\nc\nd\ne\n```' }).texts('[data-rm-marked]')).toEqual(['a\n', 'c\n', 'd\n']);
  const { texts } = show({ text: '```diff\n--- a\n+++ b\n same\n-old\n+ne', streaming: true });
  expect(texts('[data-rm-diff="removed"]')).toEqual(['-old\n']);
  expect(texts('[data-rm-diff="added"]')).toEqual(['+ne\n']);
});

test.each([
  [undefined, ['download', 'copy'], ['fullScreen', 'download', 'copy']],
  [false, [], []],
  [{ download: false }, ['copy'], ['fullScreen', 'copy']],
  [{ table: false }, ['download', 'copy'], []],
  [{ copy: false, code: { copy: true, download: false } }, ['copy'], ['fullScreen', 'download']],
])('controls=%j', (controls, inCode, inTable) => {
  const { all } = show({ text: '```\na\n```\n\n| a |\n|---|', controls });
  const names = (block: string) => all(`${block} button`).map((button) => button.getAttribute('data-rm-control'));
  expect([names('.rm-code'), names('.rm-table')]).toEqual([inCode, inTable]);
});

test('labels and icons can change while a block is shown', () => {
  const { markdown, all, texts } = show({ text: '```\na\n```' });
  markdown.update({ labels: { copy: 'Kopieren' }, icons: { copy: () => 'K' } });
  expect(all('[data-rm-control="copy"]')[0].getAttribute('aria-label')).toBe('Kopieren');
  expect(texts('[data-rm-control="copy"]')).toEqual(['K']);
});

/** Colours as many lines as `reach` says. */
function createHighlighter(reach: number) {
  const state = { reach, refresh: () => {} };
  const highlighter: Highlighter = (refresh) => {
    state.refresh = refresh;
    const settled: View[] = [];
    return {
      render(node) {
        const lines = linesOf(node);
        const count = Math.min(state.reach, runLength(lines));
        while (settled.length < count) settled.push(h('b', {}, [itemAt(lines, settled.length)]));
        return { settled, count, tail: [] };
      },
    };
  };
  const plugins: DomProps['plugins'] = [
    { name: 'bold', views: { code: (node, context) => codeBlock(node, context, highlighter) } },
  ];
  return { state, plugins };
}

test('colour that comes late reaches its own lines, and no others', async () => {
  const { state, plugins } = createHighlighter(10);
  const { all, texts } = show({ text: `\`\`\`js\n${numbered(100)}\`\`\``, plugins });
  const first = all('b')[0];
  state.reach = 70;
  state.refresh();
  await Promise.resolve();
  expect(all('b')).toHaveLength(70);
  expect(all('b')[0]).toBe(first);
  expect(texts('code')).toEqual([numbered(100)]);
});

test('toHtml has the colours and no controls', () => {
  const { plugins } = createHighlighter(1);
  expect(toHtml('```js\na\n<\n```', { plugins }).trim()).toBe(
    '<pre dir="ltr"><code class="language-js"><b>a</b>\n&lt;\n</code></pre>',
  );
});

test('a fence renderer reuses the block through its children', () => {
  const { texts } = show({
    text: '```sql\nselect 1\n```',
    renderers: { sql: ({ children }) => h('aside', {}, children) },
  });
  expect(texts('aside > .rm-code code')).toEqual(['select 1\n']);
});

test.each([
  ['diff', '--- a comment\n-a\n--- old\n+++ new\n--- b', ['removed', 'removed', 'header', 'header', 'removed']],
  ['diff', '+++ i;\n--- a/b ratio', ['added', 'removed']],
  ['sql diff', '--- a/query.sql\n a', ['header', null]],
  ['diff-ts title="a.ts"', '+a', ['added']],
  ['sql title="a diff b"', '--- a', [null]],
])('the rows of %s %j, however it arrives', (info, code, rows) => {
  const text = `~~~${info}\n${code}\n~~~`;
  const { markdown, all } = show({ streaming: true });
  for (let length = 1; length <= text.length; length++) markdown.update({ text: text.slice(0, length) });
  expect(all('.rm-line').map((line) => line.getAttribute('data-rm-diff'))).toEqual(rows);
});

test('a long block says how many lines it has, and can start collapsed', async () => {
  const text = `~~~js\n${numbered(24)}~~~\n\n~~~js\n${numbered(25)}~~~\n\n~~~\n${numbered(30)}~~~`;
  const { markdown, all, texts } = show({ text });
  const clamps = () => all('pre').map((pre) => pre.getAttribute('data-rm-clamped'));
  expect(texts('.rm-title')).toEqual(['js', 'js · 25 lines', '30 lines']);
  expect(clamps()).toEqual(['', '', '']);
  markdown.update({ controls: { code: { collapsed: true } }, labels: { lines: 'Zeilen: #' } });
  all('[data-rm-control="expand"]')[1].click();
  await Promise.resolve();
  expect([clamps(), texts('.rm-title')[2]]).toEqual([['collapsed', 'collapsed', null], 'Zeilen: 30']);
});

test('a tall block streams with no error in a DOM that has no sizes', async () => {
  const onError = vi.fn();
  show({ text: `~~~\n${numbered(30)}`, streaming: true, onError });
  await vi.dynamicImportSettled();
  expect(onError).not.toHaveBeenCalled();
});
