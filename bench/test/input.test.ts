import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readAnswers } from '../src/answers.ts';
import { readCommand } from '../src/command.ts';
import { nestedText } from '../src/parsers/text.ts';
import { historyOf, replyOf } from '../src/shapes.ts';
import { historyFault, htmlText, renderingFault } from '../src/verify.ts';

function fileOf(content: string | Buffer): string {
  const folder = mkdtempSync(join(tmpdir(), 'rillmark-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'chats.jsonl'), content);
  return join(folder, 'chats.jsonl');
}

test.each(['utf8', 'utf16le'] as const)('answers are read from %s with a byte-order mark and CRLF', (encoding) => {
  const content = Buffer.from('\ufeff{"text":"# é"}\r\n\r\n{"text":"b","model":"m"}\r\n', encoding);
  expect(readAnswers(fileOf(content))).toEqual(['# é', 'b']);
});

test.each([
  ['{"text":"a"}\n{"text":', 'line 2 is not JSON'],
  ['{"answer":"a"}', 'line 1 has no string named "text"'],
  ['\n', 'holds no answers'],
  [Buffer.from('{"text":"é"}', 'latin1'), 'is not UTF-8'],
])('a bad file of answers is explained: %s', (content, message) => {
  expect(() => readAnswers(fileOf(content))).toThrow(message);
});

test.each([
  ['speed', 'no suite named "speed"'],
  ['--shapes table,quote', 'no shape named "quote"'],
  ['--cap soon', '--cap takes a number'],
  ['--write --only rillmark', 'whole suites'],
])('pnpm bench %s is refused', (args, message) => {
  expect(() => readCommand(args.split(' '))).toThrow(message);
});

test('the published command names the file of answers, and not its folder', () => {
  const { options } = readCommand(['--write', '--cpu', '--answers', fileOf('{"text":"a"}')]);
  expect(options).toEqual(['--answers', 'chats.jsonl', '--cpu']);
});

test('a result counts only if it has the words and has lost the markup', () => {
  const source = '- the **first** stop\n- the **other** stop';
  expect(renderingFault(source, 'the first stop the other stop', 'list')).toBeUndefined();
  expect(renderingFault(source, 'the first stop', 'list')).toBe('shows 45% of the text');
  expect(renderingFault(source, source, 'list')).toBe('markup left');
});

test("a server's HTML counts by its text, and not by its attributes", () => {
  const history = ['Fish & *chips*', 'Peas'];
  expect(htmlText('<!--[--><p title="a > b">Fish &amp; <em>chips</em></p>')).toBe('Fish & chips');
  expect(historyFault(history, htmlText('<p>Fish &amp; <em>chips</em></p><p>Peas</p>'))).toBeUndefined();
  expect(historyFault(history, htmlText('<p title="Fish chips Peas"></p>'))).toBe('shows 0% of the text');
});

test("the text of a peer's tree is found in its lists and tables", () => {
  const list = { items: [[{ text: 'a' }]] };
  const table = { header: [{ children: [{ value: 'b' }] }], rows: [[{ children: [{ value: 'c' }] }]] };
  expect(nestedText([list, table, { type: 'break' }])).toBe('abc');
});

test('no message of a history comes twice, however few the answers', () => {
  const history = historyOf(5, ['a', 'b']);
  expect(history.slice(0, 2)).toEqual(['a', 'b']);
  expect(new Set(history).size).toBe(5);
});

test('the reply is one answer of about 5 KB, or else several', () => {
  const answers = [300, 4100, 5400, 9000].map((length) => 'a'.repeat(length));
  expect(replyOf(answers)).toBe(answers[2]);
  expect(replyOf(['a', 'b'])).toHaveLength(5000);
});
