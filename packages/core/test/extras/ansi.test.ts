// @vitest-environment jsdom
import { toHtml } from '@rillmark/core';
import { ansi } from '@rillmark/core/extras';
import { h } from '@rillmark/core/view';
import { expect, test, vi } from 'vitest';
import { readHtml } from '../view/support.ts';
import { show } from './page.ts';

const RED = '--rm-light:#c0212f;--rm-dark:#ff8078';
const plugins = [ansi];
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

function spansOf(code, language = 'ansi') {
  const spans = readHtml(toHtml(fence(language, code), { plugins })).all('span');
  return spans.map(({ text, attrs }) => [text, attrs.style]);
}

test.each(['\x1b', '\\e', '\\033', '\\x1b', '\\u001B', '^[', '␛'])('an ansi fence reads the escape as %j', (start) => {
  expect(spansOf(`a ${start}[31mb\nc${start}[m d`)).toEqual([
    ['b', RED],
    ['c', RED],
  ]);
});

test.each([
  ['1;3;4;9', 'font-weight:600;font-style:italic;text-decoration:underline line-through'],
  ['1;91;22', RED],
  ['38;5;1', RED],
  ['4:3;58;5;1', 'text-decoration:underline'],
  ['38:2::0:0:255', '--rm-light:rgb(0 0 255);--rm-dark:rgb(135 135 255)'],
  ['38;5;231', '--rm-light:rgb(77 77 77);--rm-dark:rgb(255 255 255)'],
  ['30;43', 'background:rgb(240 196 72);color:#000'],
  ['31;7', 'background:rgb(192 33 47);color:#fff'],
  ['48;2;999;0;0', 'background:rgb(255 0 0);color:#fff'],
  ['31;39;8;38', undefined],
])('the look %s', (codes, style) => {
  expect(spansOf(`\x1b[${codes}ma`)[0]?.[1]).toBe(style);
});

test('other sequences show nothing, and a link leaves its text', () => {
  const code = '\x1b[2K\x1b[?25la \x1b]8;;https://a.example\x1b\\b\x1b]8;;\x1b\\ \x1b]0;title\x07c\x1b(B\x1b7 C:\\env';
  expect(show({ text: fence('ansi', code), plugins }).texts('code')).toEqual(['a b c C:\\env\n']);
});

test.each([
  ['grep "^[[:space:]]*a" /^[[a-z]/\\e(B', 'grep "^[[:space:]]*a" /^[[a-z]/'],
  ['\x1bP+q544e\x1b\\N\bNA\bA\x1b_Gpicture\x1b\\', 'NA'],
  ['\x1b[32m.\x1b[0m'.repeat(1000), '.'.repeat(1000)],
])('case %# loses its sequences and nothing else', (code, text) => {
  expect(show({ text: fence('ansi', code), plugins }).texts('code')).toEqual([`${text}\n`]);
});

test('another fence is coloured if it holds the escape itself, and is left to the next plugin if not', () => {
  expect(spansOf('ok\n\x1b[31mfailed \\e[0m', 'log')).toEqual([['failed \\e[0m', RED]]);
  const next = { name: 'next', views: { code: () => h('aside') } };
  expect(show({ text: fence('sh', 'echo "\\e[31m"'), plugins: [ansi, next] }).all('aside')).toHaveLength(1);
});

test.each([
  ['log', 'one\n\x1b[1;31mtwo\x1b]8;;https://a.example\x1b\\ three\x1b(B\x1b[0m\nfour'],
  ['ansi', 'one\n\\033[1;31mtwo^[[K three\\u001b[0m\nfour'],
])('no frame of a %s fence shows a part of a sequence', (language, code) => {
  const text = fence(language, code);
  const { markdown, texts } = show({ plugins, streaming: true });
  for (let length = 1; length <= text.length; length++) {
    markdown.update({ text: text.slice(0, length) });
    const frame = texts('code')[0]?.trimEnd() ?? '';
    expect(frame).toBe('one\ntwo three\nfour'.slice(0, frame.length));
  }
  expect(texts('code')).toEqual(['one\ntwo three\nfour\n']);
});

test('a chunk leaves finished lines alone, and an edit is read again', () => {
  const lines = Array.from({ length: 100 }, (_, line) => `\x1b[31m${line}`).join('\n');
  const { markdown, all, texts } = show({ text: `~~~\n${lines}`, plugins, streaming: true });
  const [first] = all('.rm-line > span');
  markdown.update({ text: `~~~\n${lines}\nmore` });
  expect([all('.rm-line > span')[0] === first, texts('.rm-line').at(-1)]).toEqual([true, 'more\n']);
  markdown.update({ text: '~~~\nplain\ntext' });
  expect([all('.rm-line > span'), texts('code')]).toEqual([[], ['plain\ntext\n']]);
});

test('a copy has no escapes', () => {
  const writeText = vi.fn();
  vi.stubGlobal('navigator', { clipboard: { writeText } });
  show({ text: fence('ansi', '\x1b[31ma\nb\x1b[0m'), plugins })
    .all('[data-rm-control=copy]')[0]
    .click();
  vi.unstubAllGlobals();
  expect(writeText).toHaveBeenCalledWith('a\nb');
});
