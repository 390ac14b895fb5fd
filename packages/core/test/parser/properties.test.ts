import { HtmlRenderer, parse, StreamParser, toHtml } from '@rillmark/core';
import { emoji, headingIds, mark, sup } from '@rillmark/core/extras';
import { describe, expect, it } from 'vitest';
import { chunksOf, EVERYTHING, randomFrom, rounds, soup, TAGS } from './generate.ts';

const OPTIONS = [
  {},
  { tags: TAGS },
  { tags: TAGS, plugins: [mark, sup, emoji, headingIds] },
  { dialect: 'gfm', html: 'trusted' },
  { dialect: 'commonmark', html: 'escape' },
];

function expectSame(tree, expected, text) {
  if (JSON.stringify(tree) !== JSON.stringify(expected)) expect(tree, JSON.stringify(text)).toEqual(expected);
}

function* documents(count, most) {
  for (let seed = 0; seed < rounds(count); seed++) {
    const random = randomFrom(seed);
    yield { random, text: soup(random, EVERYTHING, most), options: OPTIONS[seed % OPTIONS.length] };
  }
}

function expectIndependentOfChunks(text, options, random, largest) {
  const parser = new StreamParser(options);
  const frames = [];
  let written = '';
  for (const chunk of chunksOf(text, random, largest)) {
    parser.write(chunk);
    written += chunk;
    if (random.below(4) > 0) frames.push([written, parser.snapshot()]);
  }
  parser.end();
  expectSame(parser.snapshot(), parse(text, options), text);
  // Compared last, which also shows that no snapshot has changed since.
  for (const [prefix, frame] of frames) expectSame(frame, parse(prefix, { ...options, streaming: true }), prefix);
}

describe('chunks', () => {
  it('never show in a frame or in the finished tree', () => {
    for (const { text, options, random } of documents(1200, 30)) expectIndependentOfChunks(text, options, random, 4);
  });

  it('never show where an address and an open star stand in brackets', () => {
    expectIndependentOfChunks('[a *b https://a.com] c d e', { dialect: 'gfm' }, randomFrom(0), 1);
  });

  it('never show in a line that looks like prose, and then like code', () => {
    expectIndependentOfChunks('def f():\nP(a, b)', {}, randomFrom(0), 1);
    expectIndependentOfChunks('import duty\nSet {a}', {}, randomFrom(0), 1);
  });

  it('never show in a row of several thousand characters', () => {
    expectIndependentOfChunks(`|a|b|\n|-|-|\n${'| $x$ (c | d) '.repeat(350)}`, {}, randomFrom(0), 300);
  });

  it('never show in lines and paragraphs of several thousand characters', () => {
    for (const { text, options, random } of documents(40, 4)) {
      const unit = `${soup(random, EVERYTHING, 4).replace(/[\r\n]+/g, random.pick([' ', '\nx']))} word `;
      expectIndependentOfChunks(text + unit.repeat(4500 / unit.length), options, random, 300);
    }
  });
});

describe('set', () => {
  it('gives the tree of a fresh parse after any edit, streaming or not', () => {
    for (const document of documents(700, 40)) {
      const { options, random } = document;
      const parser = new StreamParser(options);
      let { text } = document;
      for (let edit = 0; edit < 8; edit++) {
        const streaming = random.below(3) > 0;
        parser.set(text, streaming);
        expectSame(parser.snapshot(), parse(text, { ...options, streaming }), text);
        const at = random.pick([text.length, random.below(text.length + 1)]);
        text =
          text.slice(0, at) +
          random.pick(['', soup(random, EVERYTHING, 4)]) +
          text.slice(at + random.pick([0, 1, 5, 500]));
      }
    }
  });
});

describe('a renderer', () => {
  it('that gets each block once ends with the HTML of the whole text', () => {
    for (const { text, options, random } of documents(700, 40)) {
      const settings = { ...options, idPrefix: 'a-' };
      const renderer = new HtmlRenderer();
      const parser = new StreamParser(renderer, settings);
      for (const chunk of chunksOf(text, random, 6)) parser.write(chunk);
      parser.end();
      expect(renderer.html, JSON.stringify(text)).toBe(toHtml(text, settings));
    }
  });

  it.each([
    ['what is no definition after a tag', 'a[^1]\n\n<details>[^1]: n\n', '[^1]: n'],
    ['a link whose label starts with a caret', 'a[^1]\n\n[b]: /b\n    [^1]: /n\n\nc\n', '<a href="/n">^1</a>'],
  ])('is given %s as the whole text has it', (_, text, shown) => {
    const renderer = new HtmlRenderer();
    const parser = new StreamParser(renderer, { idPrefix: 'a-' });
    for (const character of text) parser.write(character);
    parser.end();
    expect(renderer.html).toContain(shown);
    expect(renderer.html).toBe(toHtml(text, { idPrefix: 'a-' }));
  });
});

describe('identity', () => {
  /** Every node that equals the one in its place before must be that very object. */
  function expectShared(before, after, text) {
    if (before === after || before.type !== after.type) return;
    expect(JSON.stringify(after), JSON.stringify(text)).not.toBe(JSON.stringify(before));
    if (after.position && after.position.start.offset !== before.position?.start.offset) return;
    after.children?.forEach((child, index) => {
      if (before.children[index]) expectShared(before.children[index], child, text);
    });
  }

  it('is kept by every node that has not changed, to the end', () => {
    for (const { text, options } of documents(500, 30)) {
      const parser = new StreamParser(options);
      let before = parser.snapshot();
      for (let length = 1; length <= text.length + 1; length++) {
        parser.set(text.slice(0, length), length <= text.length);
        expectShared(before, parser.snapshot(), text.slice(0, length));
        before = parser.snapshot();
      }
    }
  });
});
