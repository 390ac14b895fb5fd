import { toHtml } from '@rillmark/core';
import * as commonmark from 'commonmark';
import spec from 'commonmark-spec';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { describe, expect, it } from 'vitest';
import { COMMONMARK, GFM, randomFrom, rounds, soup } from './generate.ts';
import { normalize } from './html.ts';

const withTabs = (text) => text.replaceAll('→', '\t');

describe('the CommonMark spec', () => {
  it('has 652 examples', () => {
    expect(spec.tests).toHaveLength(652);
  });

  it.each([...new Set(spec.tests.map(({ section }) => section))])('%s', (name) => {
    for (const { markdown, html, number } of spec.tests.filter(({ section }) => section === name)) {
      const ours = toHtml(withTabs(markdown), { dialect: 'commonmark', html: 'trusted' });
      expect(normalize(ours), `example ${number}`).toBe(normalize(withTabs(html)));
    }
  });
});

describe('on generated documents', () => {
  const trusting = { allowDangerousHtml: true, allowDangerousProtocol: true };
  const reference = (text) => normalize(new commonmark.HtmlRenderer().render(new commonmark.Parser().parse(text)));

  function differences(dialect, tokens, expected) {
    const found = [];
    for (let seed = 0; seed < rounds(800); seed++) {
      const text = `${soup(randomFrom(seed), tokens, 14)}\n`;
      const ours = normalize(toHtml(text, { dialect, html: 'trusted' }));
      const theirs = expected(text);
      if (ours !== theirs) found.push({ text, ours, theirs });
    }
    return found;
  }

  it('commonmark.js agrees', () => {
    expect(differences('commonmark', COMMONMARK, reference)).toEqual([]);
  });

  it('micromark with GFM agrees, wherever it agrees with commonmark.js on the CommonMark', () => {
    const withGfm = { ...trusting, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
    const found = differences('gfm', GFM, (text) => normalize(micromark(text, withGfm)));
    expect(found.filter(({ text }) => normalize(micromark(text, trusting)) === reference(text))).toEqual([]);
    expect(found.length).toBeLessThan(rounds(20));
  });
});
