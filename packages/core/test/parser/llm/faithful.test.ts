import { parse } from '@rillmark/core';
import { textOf } from '@rillmark/core/view';
import { describe, expect, it } from 'vitest';
import { EVERYTHING, randomFrom, rounds, soup } from '../generate.ts';

/** Syntax whose letters and digits are hidden. `llm` finds it in a few places where `gfm` has text. */
const EXCEPTIONS = {
  'a marker of reasoning': /think|thought/i,
  'the kind of a callout': /:::|\[!/,
  'a citation marker': /\ue200/,
  'a tag': /<[a-z/!]|<Br>/,
  "a fence's language": /```|~~~/,
  "an item's number": /\d[.)](?!\S)/,
  "a link's target, or its definition": /\][(:]/,
  'an entity': /&\S+;/,
};
const isException = (text) => Object.values(EXCEPTIONS).some((syntax) => syntax.test(text));

/** Each word is new, so that one which is lost cannot be found elsewhere. */
function numbered(text) {
  let count = 0;
  return text.replace(/\bfoo\b|\bbar\b/g, () => `w${count++}x`);
}

const lettersOf = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');
const shown = (text, dialect) => textOf(parse(text, { dialect }));

function isWithin(letters, all) {
  let at = 0;
  return [...letters].every((letter) => {
    at = all.indexOf(letter, at) + 1;
    return at > 0;
  });
}

describe('the llm dialect', () => {
  it('shows every letter and digit that gfm shows, in order', () => {
    const tokens = EVERYTHING.filter((token) => !isException(token));
    const lost = [];
    for (let seed = 0; seed < rounds(4000); seed++) {
      const text = numbered(soup(randomFrom(seed), tokens, 16));
      if (!isException(text) && !isWithin(lettersOf(shown(text, 'gfm')), lettersOf(shown(text, 'llm'))))
        lost.push(text);
    }
    expect(lost).toEqual([]);
  });

  it('shows the text of every cell, whatever the shape of the table', () => {
    const contents = [
      'foo',
      'foo bar',
      '',
      ' ',
      '$foo',
      'foo$',
      '($)',
      'P(foo',
      'bar)',
      '`foo',
      '*foo',
      '[foo',
      '\\',
      '$$',
    ];
    for (let seed = 0; seed < rounds(2000); seed++) {
      const { below, pick } = randomFrom(seed);
      const row = (cell) =>
        `${pick(['|', '| ', ''])}${Array.from({ length: 1 + below(5) }, cell).join(pick(['|', ' | ']))}${pick(['|', ' |', ''])}`;
      const content = () => pick(contents);
      const text = numbered([row(content), row(() => '---'), row(content), row(content), row(content)].join('\n'));
      expect(shown(text, 'llm').match(/w\d+x/g), text).toEqual(text.match(/w\d+x/g));
    }
  });
});
