import { parse, StreamParser, toHtml } from '@rillmark/core';
import { fromMdast, toMdast } from '@rillmark/core/mdast';
import { describe, expect, it } from 'vitest';

const listOf = (numbers) => numbers.map((number) => `${number}. a\n`).join('');
const numbersOf = (tree) => tree.children[0].children.map((item) => item.number);
const _ = undefined;

describe('the items of a list', () => {
  it.each([
    [
      [3, 4, 5],
      [_, _, _],
    ],
    [
      [1, 1, 1],
      [_, _, _],
    ],
    [
      [5, 2, 0],
      [_, 2, 0],
    ],
    // A browser counts on from the item before, so the third needs its number too.
    [
      [1, 4, 3],
      [_, 4, 3],
    ],
    [
      [1, 2, 1, 2],
      [_, _, 1, 2],
    ],
    [
      [1, 1, 1, 2],
      [_, 1, 1, 2],
    ],
  ])('typed as %j carry %j, however they arrive', (typed, expected) => {
    const text = listOf(typed);
    expect(numbersOf(parse(text))).toEqual(expected);
    const parser = new StreamParser();
    for (const char of text) {
      parser.write(char);
      parser.snapshot();
    }
    expect(numbersOf(parser.snapshot())).toEqual(expected);
  });

  it.each([{ dialect: 'gfm' }, { habits: { typedNumbers: false } }])('are counted with %j', (options) => {
    expect(numbersOf(parse(listOf([5, 2]), options))).toEqual([_, _]);
  });

  it('show their numbers in HTML, also after a way through remark', () => {
    const tree = parse(listOf([5, 2, 0]));
    const html = '<ol dir="auto" start="5">\n<li>a</li>\n<li value="2">a</li>\n<li value="0">a</li>\n</ol>\n';
    expect(toHtml(tree)).toBe(html);
    expect(toHtml(fromMdast(toMdast(tree)))).toBe(html);
    expect(toMdast(tree).children[0].children[1].data).toEqual({ hProperties: { value: 2 } });
  });

  it('make it pending only while another number would change those before', () => {
    const isPending = (typed) => parse(listOf(typed), { streaming: true }).children[0].pending;
    expect([[1], [1, 2], [1, 1], [1, 1, 2]].map(isPending)).toEqual([_, _, true, _]);
  });
});
