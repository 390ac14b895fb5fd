import { MarkdownRecovery, parse, StreamParser, toHtml } from '@rillmark/core';
import { describe, expect, it, vi } from 'vitest';
import { finished, sketch } from './sketch.ts';

function streamed(...chunks) {
  const parser = new StreamParser();
  for (const chunk of chunks) {
    parser.write(chunk);
    parser.snapshot();
  }
  parser.end();
  return sketch(parser.snapshot());
}

const depthOf = (node) => 1 + Math.max(0, ...(node.children ?? []).map(depthOf));

describe('input', () => {
  const text = '# a\n\n- b\n\n```\nc\nd\n```\n\n|e|\n|-|\n';

  it.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['tabs', text.replaceAll(' ', '\t')],
    ['no last newline', text.trimEnd()],
  ])('reads alike with %s, whole or cut anywhere', (_, variant) => {
    expect(finished(variant)).toBe('heading{1}(a)list(item(p(b)))code(c\nd)table(row(cell(e)))');
    expect(streamed(...variant.split(''))).toBe(finished(text));
  });

  it('joins a surrogate pair, replaces NUL and keeps no-break spaces', () => {
    expect(streamed('\u00a0\0\ud83c', '\udf82\u00a0  ')).toBe('p(\u00a0\ufffd🎂\u00a0)');
  });

  it.each([null, undefined])('is empty if it is %s', (nothing) => {
    expect(toHtml(nothing)).toBe('');
    expect(streamed('a', nothing)).toBe('p(a)');
    expect(MarkdownRecovery.recover(nothing)).toBe('');
  });

  it.each([
    [42, 'a number'],
    [new Uint8Array(1), 'an instance of Uint8Array'],
    [['a'], 'an instance of Array'],
  ])('is refused if it is %j', (value, passed) => {
    const error = new TypeError(`Markdown must be a string, but ${passed} was passed`);
    expect(() => parse(value)).toThrow(error);
    expect(() => new StreamParser().write(value)).toThrow(error);
  });
});

describe('limits', () => {
  it.each([
    ['quotes', `${'>'.repeat(5000)} a`],
    ['lists', `${'- '.repeat(5000)}a`],
    ['elements', `${'<div>\n'.repeat(5000)}a`],
    ['emphasis', `${'*a '.repeat(5000)}a${' a*'.repeat(5000)}`],
    ['images', `${'!['.repeat(5000)}a${'](u)'.repeat(5000)}`],
    ['inline tags', `a${'<b>'.repeat(5000)}a${'</b>'.repeat(5000)}`],
  ])('show %s beyond 100 levels as text', (_, text) => {
    for (const streaming of [false, true]) expect(depthOf(parse(text, { streaming }))).toBeLessThan(205);
    expect(finished(text).length).toBeGreaterThan(4900);
  });

  it('refuse text past maxLength, and keep what came before', () => {
    const parser = new StreamParser({ maxLength: 5 });
    parser.write('abc');
    expect(() => parser.write('def')).toThrow(new RangeError('The text has 6 characters, more than maxLength (5)'));
    expect(() => parser.set('uvwxyz')).toThrow(RangeError);
    expect(sketch(parser.snapshot())).toBe('p(abc)');
  });

  it('bound the copies of a long reference', () => {
    const html = toHtml(`[a]: /${'x'.repeat(50_000)}\n\n${'[a] '.repeat(5000)}`);
    expect(html.length).toBeLessThan(1_200_000);
    expect(html).toMatch(/<a .*\[a\]<\/p>/);
  });

  it('bound the blocks that a habit finds within one line', () => {
    expect(parse('a.</think>'.repeat(100)).children).toHaveLength(17);
  });

  it('bound the padding of short rows', () => {
    const [table] = parse(`${'|a'.repeat(2000)}\n${'|-'.repeat(2000)}\n${'|b\n'.repeat(2000)}`).children;
    expect(table.children.flatMap((row) => row.children)).toHaveLength(4000);
  });
});

describe('a stream parser', () => {
  it('tells its listeners of changes only, until they unsubscribe', () => {
    const parser = new StreamParser();
    const listener = vi.fn();
    const unsubscribe = parser.subscribe(listener);
    parser.write('a');
    const snapshot = parser.snapshot();
    parser.write('');
    parser.set('a');
    expect(parser.snapshot()).toBe(snapshot);
    parser.end();
    parser.end();
    unsubscribe();
    parser.reset();
    expect(listener).toHaveBeenCalledTimes(2);
    expect(parser.snapshot().children).toEqual([]);
  });

  it('replaces only the blocks that use a late definition', () => {
    const parser = new StreamParser();
    parser.write('[a]\n\n[b]\n\n');
    const [, other] = parser.snapshot().children;
    parser.write('[a]: /x\n\n');
    expect(sketch(parser.snapshot().children[0])).toBe('p(link{/x}(a))');
    expect(parser.snapshot().children[1]).toBe(other);
  });

  it('moves the end of the root when an edit keeps its offset and its children', () => {
    const parser = new StreamParser();
    parser.set('<!-- a b -->', false);
    parser.snapshot();
    parser.set('<!-- a\nb -->', false);
    expect(parser.snapshot().position?.end).toEqual({ line: 2, column: 6, offset: 12 });
  });

  it('gives blocks their positions', () => {
    expect(parse('a\r\n\r\n> b').children[1].position).toEqual({
      start: { line: 3, column: 1, offset: 5 },
      end: { line: 3, column: 4, offset: 8 },
    });
  });
});
