import { parse, StreamParser } from '@rillmark/core';
import { describe, expect, it, vi } from 'vitest';
import { joinRun } from '../../src/nodes/run.ts';
import { decode } from '../../src/text/decode.ts';
import { Rope } from '../../src/text/rope.ts';

vi.mock('../../src/nodes/run.ts', { spy: true });
vi.mock('../../src/text/decode.ts', { spy: true });

/** How often the inline phase passes a `%` while the text is streamed. */
function readings(text, options) {
  let count = 0;
  const counter = { name: 'counter', inline: [{ trigger: '%', match: () => void count++ }] };
  const parser = new StreamParser({ ...options, plugins: [counter] });
  for (let at = 0; at < text.length; at += 7) {
    parser.write(text.slice(at, at + 7));
    parser.snapshot();
  }
  return count;
}

it('a long line of many blocks gives a new tree only at its stops', () => {
  const parser = new StreamParser();
  parser.write(`<table><tr>${'<td>a'.repeat(4000)}`);
  const trees = new Set();
  for (let count = 0; count < 1000; count++) {
    parser.write('b');
    trees.add(parser.snapshot());
  }
  // At this length, stops are 256 characters apart.
  expect(trees.size).toBe(5);
});

it('a row of very many cells is read at few stops', () => {
  // From 8,192 characters to twice that.
  const parser = new StreamParser();
  parser.write(`|a|b|\n|-|-|\n${'| $a'.repeat(2048)}`);
  const trees = new Set();
  for (let count = 0; count < 2048; count++) {
    trees.add(parser.snapshot());
    parser.write('| $a');
  }
  expect(trees.size).toBe(8);
});

it('a line of many tags is searched once for each, however far its code span is', () => {
  const [few, many] = [500, 2000].map((count) => {
    const search = vi.spyOn(RegExp.prototype, 'exec');
    parse(`${'<div>'.repeat(count)}\`a\``);
    const { length } = search.mock.calls;
    search.mockRestore();
    return length;
  });
  expect(few).toBeGreaterThan(500);
  expect(many / few).toBeLessThan(6);
});

it('a long <pre> is read whole only at its stops', () => {
  const parser = new StreamParser();
  parser.write(`<pre>\n${'a &lt; b\n'.repeat(2000)}`);
  const slice = vi.spyOn(Rope.prototype, 'slice');
  for (let count = 0; count < 100; count++) {
    parser.write('c &gt; d\n');
    parser.snapshot();
  }
  const wholeReadings = slice.mock.calls.filter(([from, to]) => to - from > 10_000).length;
  slice.mockRestore();
  expect(wholeReadings).toBe(4);
});

it("a fence's info is not decoded again for its lines", () => {
  const parser = new StreamParser();
  parser.write('```js a&amp;b\n');
  parser.snapshot();
  vi.mocked(decode).mockClear();
  for (let count = 0; count < 100; count++) {
    parser.write('c\n');
    expect(parser.snapshot().children[0]).toMatchObject({ lang: 'js', meta: 'a&b' });
  }
  expect(decode).not.toHaveBeenCalled();
});

it('an open paragraph is copied no more often for many labels that change than for few', () => {
  const [few, many] = [10, 100].map((length) => {
    const parser = new StreamParser();
    parser.write(Array.from({ length }, (_, label) => `a[^${label}] b `).join(''));
    parser.snapshot();
    vi.mocked(joinRun).mockClear();
    parser.end();
    parser.snapshot();
    return vi.mocked(joinRun).mock.calls.length;
  });
  expect(few).toBeGreaterThan(0);
  expect(many).toBe(few);
});

// Quadratic work would grow 16 times. The stops of a provisional tail come to a little over 4 at these lengths.
it('a citation marker that never closes does not keep its line provisional', () => {
  const unit = 'a \ue200b % ';
  expect(readings(unit.repeat(2000), {})).toBeLessThan(3 * readings(unit.replace('\ue200', 'c').repeat(2000), {}));
});

describe('four times the text is read at most six times as much', () => {
  it.each([
    ['a paragraph', '', 'a *b* % ', {}],
    ['a list', '', '- a %\n', {}],
    ['a table', '|a|b|\n|-|-|\n', '|a|%|\n', {}],
    ['a paragraph with an opener that waits', '**a ', 'b % c ', {}],
    ['one whose lines start like a table', '**a\n', 'b %\n| c d e\n', {}],
    ['one whose lines start like an HTML block', '**a\n', '<think> %\n', { dialect: 'gfm', html: 'trusted' }],
  ])('in %s', (_, head, unit, options) => {
    const [short, long] = [6000, 24_000].map((length) => readings(head + unit.repeat(length / unit.length), options));
    expect(long / short).toBeGreaterThan(3);
    expect(long / short).toBeLessThan(6);
  });
});
