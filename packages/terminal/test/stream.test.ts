import { mark } from '@rillmark/core/extras';
import { TerminalStream, toAnsi } from '@rillmark/terminal';
import { describe, expect, test } from 'vitest';
import { LONG_BLOCKS, randomChunks, randomDocument, samples } from '../../core/test/patch/documents.ts';
import { createRandom } from '../../core/test/view/support.ts';
import { Emulator } from './emulator.ts';

async function expectAsOneShot(text: string, { columns = 40, rows = 8, seed = 1, longest = 12, ...options } = {}) {
  const streamed = new Emulator(columns, rows);
  const stream = new TerminalStream(streamed, options);
  for (const chunk of randomChunks(text, createRandom(seed), longest)) stream.write(chunk);
  stream.end();
  const whole = new Emulator(columns, rows);
  whole.write(toAnsi(text, { ...options, width: columns }));
  expect(await streamed.lines(), `seed ${seed}`).toEqual(await whole.lines());
  expect(await streamed.lines(true), `seed ${seed}`).toEqual(await whole.lines(true));
}

function start(columns = 40, rows = 10) {
  const terminal = new Emulator(columns, rows);
  return { terminal, stream: new TerminalStream(terminal) };
}

const words = 'plain words follow and follow. '.repeat(60);

describe('the screen and the scrollback equal the one-shot output', () => {
  test.each(samples)('for %s', (_, text) => expectAsOneShot(text, { columns: 72, rows: 12 }));

  test.each(Object.entries(LONG_BLOCKS))('for one taller than the screen: %s', (_, make) => expectAsOneShot(make(120)));

  test.each([
    ['a late definition', `See [the guide][g].\n\n${words}\n\n[g]: https://example.com/`],
    ['a footnote that never comes', `One[^a] two[^b].\n\n${words}\n\n[^b]: Second`],
    ['emphasis that never closes', `An **opener ${words}`],
    ['a star that pairs up late', `2*3 ${words} 4*5`],
    ['a tall paragraph that is underlined', `${words}\n---\nafter`],
    ['a list that turns loose', `${LONG_BLOCKS.list(30)}\n- last`],
    ['a list whose last number changes the others', `${'1. same\n'.repeat(20)}2. other`],
    ['a long list of ones', '1. same\n'.repeat(60)],
    ['a table that widens', `${LONG_BLOCKS.table(70)}| a much longer name | 1 |\n`],
    ['a comment over many lines', `\`\`\`c\n/*\n${'int a;\n'.repeat(20)}*/ int b;\n\`\`\``],
    ['Chinese with no spaces', '模型一边写，终端一边显示。'.repeat(80)],
    ['one long word', 'x'.repeat(1500)],
  ])('for %s', (_, text) => expectAsOneShot(text));

  test('with a plugin', () => expectAsOneShot(`==${words.trim()}==`, { plugins: [mark] }));

  test('on a screen of two rows', () => expectAsOneShot(samples[0][1], { rows: 2 }));

  test('for generated documents', async () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = createRandom(seed);
      // A bare `[ref]` waits only briefly for its definition.
      const text = randomDocument(random).replace(/(?<!\])\[ref\](?!:)/g, '[ref][]');
      const size = { columns: 12 + random.below(60), rows: 3 + random.below(20), longest: 6 + (text.length >> 6) };
      await expectAsOneShot(text, { ...size, seed, dialect: seed % 4 ? 'llm' : 'gfm' });
    }
  });
});

test('a list shows the numbers that were typed, unless they are all the same', () => {
  expect(toAnsi('7. a\n0. b\n9. c', { color: false })).toBe('7. a\n0. b\n9. c\n');
  expect(toAnsi('1. a\n1. b', { color: false })).toBe('1. a\n2. b\n');
});

describe.each(Object.entries(LONG_BLOCKS))('while a long %s is open', (_, make) => {
  test('its finished lines are in the scrollback, and a chunk writes no more than the screen', async () => {
    const { terminal, stream } = start();
    const text = make(300).slice(0, -12);
    let largest = 0;
    for (const chunk of randomChunks(text, createRandom(3))) {
      terminal.written = '';
      stream.write(chunk);
      largest = Math.max(largest, terminal.written.split('\n').length);
    }
    const lines = await terminal.lines();
    expect(lines.slice(0, 250)).toEqual(toAnsi(text, { width: 40, color: false }).split('\n').slice(0, 250));
    expect(lines.slice(-9).join(' ')).toMatch(/29\d/);
    // A table prints a page of rows at once.
    expect(largest).toBeLessThan(50);
  });
});

test('the open tail shows no raw markers', async () => {
  const { terminal, stream } = start();
  stream.write('Some **bo');
  expect(await terminal.lines()).toEqual(['Some bo']);
  stream.write('ld** text\n\n| a | b');
  expect(await terminal.lines()).toEqual(['Some bold text', '', '┌───┬───┐', '│ a │ b │', '└───┴───┘']);
});

test('a finished line is written once', () => {
  const { terminal, stream } = start();
  stream.write('First line.\n\n');
  for (const character of LONG_BLOCKS.fence(40)) stream.write(character);
  stream.end();
  expect(terminal.written.split('First line.')).toHaveLength(2);
});

test('a pipe gets each finished line as plain text, and nothing else', () => {
  let written = '';
  const stream = new TerminalStream({ write: (text) => (written += text) });
  stream.write('A **first** paragraph.\n\n```js\none();\ntw');
  expect(written).toBe('A first paragraph.\n\njs\n  one();\n');
  stream.end('o();');
  expect(written).toBe('A first paragraph.\n\njs\n  one();\n  two();\n');
});

test('a definition that comes too late is printed, so that its address is not lost', async () => {
  const { terminal, stream } = start();
  stream.write(`See [the guide][G].\n\n${'Text.\n\n'.repeat(200)}`);
  stream.end('[g]: https://example.com/');
  const lines = await terminal.lines();
  expect([lines[0], lines.at(-1)]).toEqual(['See [the guide][G].', '[g]: (https://example.com/)']);
});

test('a placeholder in brackets does not hold back a long answer', async () => {
  const { terminal, stream } = start();
  stream.write(`Dear [Name],\n\n${'Text.\n\n'.repeat(20)}`);
  expect((await terminal.lines())[0]).toBe('Dear [Name],');
});

test('a late row that is a little wider stays in the same box', () => {
  const text = `${LONG_BLOCKS.table(40)}| longer | 1 |\n`;
  expect(toAnsi(text).match(/┌/g)).toHaveLength(1);
});

test('an output that has no colours gets no styles', () => {
  let written = '';
  new TerminalStream({ write: (text) => (written += text), isTTY: true, hasColors: () => false }).end('**bold**');
  expect(written).toBe('bold\n');
});

test('a window that narrows keeps every word once', async () => {
  const { terminal, stream } = start(40, 20);
  stream.write('Done.\n\none two three four five six seven eight nine');
  await terminal.resize(20);
  stream.end(' ten');
  expect(await terminal.lines()).toEqual(['Done.', '', 'one two three four', 'five six seven eight', 'nine ten']);
});

test('text past the limit is refused, and what came before is kept', async () => {
  const terminal = new Emulator(40, 10);
  const stream = new TerminalStream(terminal, { maxLength: 10 });
  stream.write('kept');
  expect(() => stream.write(' and far too much')).toThrow(RangeError);
  stream.end();
  expect(await terminal.lines()).toEqual(['kept']);
  expect(() => stream.write('more')).toThrow('has ended');
});
