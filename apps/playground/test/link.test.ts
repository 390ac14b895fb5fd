import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { readLink, writeLink } from '../src/session/link.ts';
import { defaultSettings, sharedSettings } from '../src/session/settings.ts';
import { MAX_BYTES } from '../src/session/text.ts';

/** Links like this one are in people's hands. Never write it again. */
const VERSION_1 = readFileSync(new URL('fixtures/link-v1.txt', import.meta.url), 'utf8').trim();

const pack = (content: string | Uint8Array) => `#share=1.${deflateSync(content).toString('base64url')}`;

afterEach(() => vi.restoreAllMocks());

test('a version 1 link opens, with each of its settings', async () => {
  expect(await readLink(VERSION_1)).toMatchObject({
    text: '# Shared in version 1\n\nCafé, 日本語 and 🌊, with ==a mark== and $x^2$.\n\n| a | b |\n|---|---|\n| 1 | 2 |\n',
    settings: {
      dialect: 'gfm',
      html: 'escape',
      dir: 'ltr',
      breaks: false,
      math: true,
      singleDollar: true,
      shiki: false,
      katex: true,
      mermaid: false,
      monaco: false,
      mark: true,
      ins: true,
      sub: true,
      sup: true,
      emoji: true,
      headingIds: true,
      caret: false,
      animate: false,
      smooth: true,
      controls: false,
      lineNumbers: true,
    },
  });
});

test.each([
  ['no text', ''],
  ['controls and half a surrogate pair', 'a\0\t"\\\u2028 \ud83c'],
  ['characters that straddle inflated pieces', '語🌊é'.repeat(100_000)],
])('a link keeps %s', async (_, text) => {
  const settings = { ...defaultSettings, dialect: 'commonmark', emoji: true } as const;
  const link = await writeLink(text, settings);
  expect(link).toMatch(/^#share=1\.[\w-]+$/);
  expect(await readLink(link)).toEqual({ text, settings: sharedSettings(settings) });
});

test('a link that is cut short anywhere is called damaged', async () => {
  for (let end = '#share='.length; end < VERSION_1.length; end++) {
    await expect(readLink(VERSION_1.slice(0, end))).rejects.toThrow('damaged');
  }
});

test.each([
  ['a changed character', `${VERSION_1.slice(0, 60)}${VERSION_1[60] === 'A' ? 'B' : 'A'}${VERSION_1.slice(61)}`],
  ['characters outside base64', '#share=1.%%%'],
  ['no JSON', pack('# Hello')],
  ['null', pack('null')],
  ['a text that is no string', pack('{"text":7}')],
  ['bytes that are not UTF-8', pack(Buffer.from('{"text":"é"}', 'latin1'))],
])('a link with %s is called damaged', async (_, link) => {
  await expect(readLink(link)).rejects.toThrow('damaged');
});

test('a later version is named', async () => {
  await expect(readLink('#share=2.anything')).rejects.toThrow('version 2, which needs a newer playground');
});

test('inflating stops at the limit', async () => {
  const link = pack(JSON.stringify({ text: 'a'.repeat(40 * MAX_BYTES) }));
  expect(link.length).toBeLessThan(64_000);
  const decode = vi.spyOn(TextDecoder.prototype, 'decode');
  await expect(readLink(link)).rejects.toThrow('too large');
  const decoded = decode.mock.results.reduce((sum, { value }) => sum + value.length, 0);
  expect(decoded).toBeGreaterThan(0);
  expect(decoded).toBeLessThanOrEqual(MAX_BYTES);
});

test('the longest text that can be shared can be opened', async () => {
  const room = MAX_BYTES - JSON.stringify({ text: '', settings: sharedSettings(defaultSettings) }).length;
  expect((await readLink(await writeLink('a'.repeat(room), defaultSettings))).text).toHaveLength(room);
  await expect(writeLink('a'.repeat(room + 1), defaultSettings)).rejects.toThrow('too long for a link');
});

test('an overlong fragment is neither written nor read', async () => {
  const text = createHash('shake256', { outputLength: 60_000 }).digest('base64');
  await expect(writeLink(text, defaultSettings)).rejects.toThrow('too long for a link');
  await expect(readLink(pack(JSON.stringify({ text })))).rejects.toThrow('too large');
});

test('a link cannot switch off sanitising or the precautions of its reader', async () => {
  const settings = { html: 'trusted', holdImages: false, confirmLinks: false, caret: 'no', unknown: 1 };
  const shared = await readLink(pack(JSON.stringify({ text: '', settings })));
  expect(shared.settings).toEqual(sharedSettings(defaultSettings));
  expect(shared.settings).not.toHaveProperty('holdImages');
  expect(shared.settings).not.toHaveProperty('confirmLinks');
});
