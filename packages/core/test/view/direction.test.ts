import { toHtml } from '@rillmark/core';
import { expect, test } from 'vitest';

const directionOf = (text, options) => /dir="(\w+)"/.exec(toHtml(text, options))?.[1];

test.each([
  ['React هي مكتبة لبناء الواجهات', 'rtl'],
  ['`useState` שומר מצב', 'rtl'],
  ['## **Visual Studio Code** هو محرر نصوص من مايكروسوفت', 'rtl'],
  ['- npm هو مدير حزم\n- yarn', 'rtl'],
  ['| API | الوصف | النوع |\n|-|-|-|', 'rtl'],
  ['مرحبا React', 'auto'],
  ['Translation: السلام عليكم means peace', 'auto'],
  ['The word שלום means peace', 'auto'],
  ['In Arabic, مرحبا بكم is a welcome', 'auto'],
])('%j is %s', (text, direction) => {
  expect(directionOf(text)).toBe(direction);
});

test('a block turns once while it streams, whatever follows', () => {
  const text = 'React هي مكتبة مثل Vue and Svelte and Solid and many more';
  const directions = Array.from(text, (_, at) => directionOf(text.slice(0, at + 1), { streaming: true }));
  expect(directions.filter((direction, at) => direction !== directions[at - 1])).toEqual(['auto', 'rtl']);
});

test("the specs' dialects and a given direction are left alone", () => {
  expect(directionOf('React هي مكتبة', { dialect: 'gfm' })).toBe('auto');
  expect(directionOf('React هي مكتبة', { dir: 'ltr' })).toBeUndefined();
});
