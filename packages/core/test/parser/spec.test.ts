import { toHtml } from '@rillmark/core';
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

describe('on generated documents, micromark agrees', () => {
  it.each([
    ['commonmark', COMMONMARK, {}],
    ['gfm', GFM, { extensions: [gfm()], htmlExtensions: [gfmHtml()] }],
  ])('in %s', (dialect, tokens, settings) => {
    const differences = [];
    for (let seed = 0; seed < rounds(1500); seed++) {
      const text = `${soup(randomFrom(seed), tokens, 14)}\n`;
      const theirs = normalize(micromark(text, { allowDangerousHtml: true, allowDangerousProtocol: true, ...settings }));
      const ours = normalize(toHtml(text, { dialect, html: 'trusted' }));
      if (ours !== theirs) differences.push(JSON.stringify([text, ours, theirs]));
    }
    expect(differences.sort((a, b) => a.length - b.length).slice(0, 25)).toEqual([]);
  });
});
