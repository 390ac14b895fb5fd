import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readAnswers } from '../src/answers.ts';
import { readCommand } from '../src/command.ts';
import { renderingFault } from '../src/verify.ts';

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
  expect(renderingFault(source, source, 'list')).toBe('leaves the markup as text');
});
