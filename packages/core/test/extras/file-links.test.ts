// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { fileLinks } from '@rillmark/core/extras';
import { expect, test } from 'vitest';
import { show } from './page.ts';

function opened(text, files?) {
  const places = [];
  const { all } = show({ text, plugins: [fileLinks({ onOpen: (place) => places.push(place), files })] });
  for (const link of all('[data-rm-file]')) {
    expect(link.dispatchEvent(new MouseEvent('click', { cancelable: true })), 'the browser follows it').toBe(false);
  }
  return places;
}

test.each([
  ['[x](app.ts:42)', { path: 'app.ts', line: 42 }],
  ['[`x`](/src/my%20app.ts:42:7)', { path: '/src/my app.ts', line: 42, column: 7 }],
  ['[x](src/app.ts#L4-L9)', { path: 'src/app.ts', line: 4, endLine: 9 }],
  ['`.env.local:3`', { path: '.env.local', line: 3 }],
  ['[x](README.md#install)', { path: 'README.md' }],
  ['[x](file:///home/a.py:3)', { path: '/home/a.py', line: 3 }],
  ['[x](file:///C:/a.py)', { path: 'C:/a.py' }],
  ['`app.ts:4-9`', { path: 'app.ts', line: 4, endLine: 9 }],
  ['`app/(shop)/[id]/page.tsx`', { path: 'app/(shop)/[id]/page.tsx' }],
  ['`C:\\src\\a.cs:3`', { path: 'C:\\src\\a.cs', line: 3 }],
  ['`Makefile:3`', { path: 'Makefile', line: 3 }],
])('%s is a file', (text, place) => {
  expect(opened(text)).toEqual([place]);
});

test.each([
  '[x](https://a.example/a.ts:1) [x](//a.example/a.ts) [x](mailto:a@b.co) [x](/docs) [x](#a.b) [x](javascript:a.b)',
  '`console.log` `cat a/b.txt` `localhost:3000` `example.com:8080` `127.0.0.1:80` `src/*.ts` `a/b` `12:30`',
  '[x](/user/profile) [x](www.a.co.uk) [x](example.de/a.html) `db.example.co:5432`',
  '[`src/a.ts:1`](https://a.example)',
])('%s holds none', (text) => {
  expect(opened(text)).toEqual([]);
});

test('the app may say which paths are files', () => {
  const files = new Set(['package.json']);
  expect(opened('`package.json` `src/a.ts:1` [x](b.ts)', files)).toEqual([{ path: 'package.json' }]);
});

test('files that come late are drawn, and an address with a scheme is not kept', () => {
  const plugins = (...paths) => [fileLinks({ onOpen() {}, files: new Set(paths) })];
  const { markdown, all } = show({ text: '[x](a.ts:1)', url: (url) => url, plugins: plugins() });
  expect(all('[data-rm-file]')).toEqual([]);
  markdown.update({ plugins: plugins('a.ts') });
  expect(all('[data-rm-file]').map((link) => link.getAttribute('href'))).toEqual([null]);
});

test('Enter calls the latest callback, though it is written inline', () => {
  const calls = [];
  const plugins = (render) => [fileLinks({ onOpen: ({ line }) => calls.push([render, line]) })];
  const { markdown, all } = show({ text: '`a.ts:1`', plugins: plugins(1) });
  markdown.update({ plugins: plugins(2) });
  all('[role=link][tabindex="0"]')[0].dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  expect(calls).toEqual([[2, 1]]);
});

test('toHtml has no handlers, and so is as without it', () => {
  const text = '`a.ts:1` [x](a.ts:1)';
  expect(toHtml(text, { plugins: [fileLinks({ onOpen() {} })] })).toBe(toHtml(text));
});
