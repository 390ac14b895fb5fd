import { toHtml } from '@rillmark/core';
import { describe, expect, test, vi } from 'vitest';
import { readHtml } from '../support.ts';

const linkTo = (url) => ({ type: 'link', url, children: [{ type: 'text', value: 'here' }] });
const imageAt = (url) => ({ type: 'image', url, alt: 'here' });
const show = (node, options?) =>
  readHtml(toHtml({ type: 'root', children: [{ type: 'paragraph', children: [node] }] }, options));
const hrefOf = (url, options?) => show(linkTo(url), options).all('a')[0]?.attrs.href;
const srcOf = (url, options?) => show(imageAt(url), options).all('img')[0]?.attrs.src;

const ACTIVE = [
  'javascript:go()',
  'JaVaScRiPt:go()',
  ' javascript:go()',
  '\u0001javascript:go()',
  'java\tscript:go()',
  'java\nscript:go()',
  'javascript\r:go()',
  'java\0script:go()',
  '\u00a0javascript:go()',
  'javascript://example.org/%0Ago()',
  'vbscript:go()',
  'data:text/html,<b>',
  'DATA:text/html;base64,PGI+',
  'data:image/svg+xml,<svg/>',
  'data:image/png+xml,<svg/>',
  'data:,image/png;',
];

describe.each(ACTIVE)('%j', (url) => {
  test('leaves only its text, as a link and as an image', () => {
    for (const node of [linkTo(url), imageAt(url)]) expect(show(node).outline).toBe('«p:here»');
  });

  test('is neither given to the url option nor taken from it', () => {
    const seen = vi.fn((same) => same);
    expect(hrefOf(url, { url: seen })).toBeUndefined();
    expect(seen).not.toHaveBeenCalled();
    expect([hrefOf('/a', { url: () => url }), srcOf('/a', { url: () => url })]).toEqual([undefined, undefined]);
  });
});

test.each([
  '[here](javascript:go())',
  '[here](<java&#x09;script:go()>)',
  '[here](&#106;avascript&colon;go())',
  '[here](javascript\\:go())',
  '[here][a]\n\n[a]: javascript:go()',
  '![here](javascript:go())',
  '<a href="javascript:go()">here</a>',
  '<a HREF=" &#x6A;avascript:go()">here</a>',
  '<img alt="here" src="data:text/html,x">',
])('%j is its text', (markdown) => {
  const { text, all } = readHtml(toHtml(markdown));
  expect([text, all('a'), all('img')]).toEqual(['here', [], []]);
});

test.each(['https://a.example/b?c=d#e', 'HTTP://a.example', '//a.example', '/a:b', 'a/b:c', '?a:b', '#a:b', ''])(
  '%j passes',
  (url) => expect([hrefOf(url), srcOf(url)]).toEqual([url, url]),
);

test('mail and telephone URLs are for links, and raster data for images', () => {
  for (const url of ['mailto:a@b.example', 'tel:+123']) expect([hrefOf(url), srcOf(url)]).toEqual([url, undefined]);
  const data = 'data:image/png;base64,AAAA';
  expect([hrefOf(data), srcOf(data)]).toEqual([undefined, data]);
});

test.each(['file:///etc/hosts', 'blob:https://a.example/1', 'editor://open'])('%j needs the url option', (url) => {
  expect([hrefOf(url), hrefOf(url, { url: (same) => same })]).toEqual([undefined, url]);
});

test('a URL is encoded once', () => {
  expect(hrefOf('/a b/%20/ü/\\/100%/\ud83c')).toBe('/a%20b/%20/%C3%BC/%5C/100%25/%EF%BF%BD');
  expect(hrefOf('http://[2001:db8::1]:80/[a]')).toBe('http://[2001:db8::1]:80/%5Ba%5D');
});

test('the url option rewrites and refuses, in HTML too', () => {
  const url = (typed, kind) => (typed === '/no' ? null : `/${kind}${typed}`);
  const { elements } = readHtml(toHtml('[a](/a) <a href="/b">b</a> ![c](/c) <img src="/d"> [e](/no)', { url }));
  expect(elements.flatMap(({ attrs }) => attrs.href ?? attrs.src ?? [])).toEqual([
    '/link/a',
    '/link/b',
    '/image/c',
    '/image/d',
  ]);
});

test('a url option that throws leaves the text', () => {
  const onError = vi.fn();
  expect(show(linkTo('::'), { url: (url) => new URL(url).href, onError }).outline).toBe('«p:here»');
  expect(onError).toHaveBeenCalledOnce();
});

test('trusted HTML lifts the policy', () => {
  expect(hrefOf('javascript:go()', { html: 'trusted' })).toBe('javascript:go()');
});

test('other sites get no referrer', () => {
  expect(show(imageAt('https://a.example')).all('img')[0].attrs.referrerpolicy).toBe('no-referrer');
  expect(show(linkTo('https://a.example')).all('a')[0].attrs.rel).toContain('noreferrer');
  expect(show(linkTo('#a')).all('a')[0].attrs).toEqual({ href: '#a' });
});

test('no prefix of an image or a link requests or offers half an address', () => {
  const url = 'https://a.example/photo.png';
  for (const markdown of [`![a](${url})`, `[a](${url})`, `<img src="${url}">`]) {
    for (let length = 0; length <= markdown.length; length++) {
      const { elements } = readHtml(toHtml(markdown.slice(0, length), { streaming: true }));
      const urls = elements.flatMap(({ attrs }) => attrs.href ?? attrs.src ?? []);
      expect(urls).toEqual(length === markdown.length ? [url] : []);
    }
  }
});

describe('imageOrigins', () => {
  const options = { imageOrigins: ['https://cdn.example/'] };

  test.each(['https://cdn.example/a', 'HTTPS://CDN.example:443/a', '//cdn.example/a', '/a', 'data:image/gif,a'])(
    'lets %j load',
    (url) => expect(srcOf(url, options)).toBe(url),
  );

  test.each([
    'https://other.example/a',
    'http://cdn.example/a',
    'https://cdn.example:8443/a',
    'https://cdn.example.other.example/a',
    'https://cdn.example@other.example/a',
    'https://cdn.example\\@other.example/a',
    'https:other.example/a',
    '//other.example/a',
    '///other.example/a',
  ])('makes %j a link', (url) => {
    const { all, text } = show(imageAt(url), options);
    expect([all('img').length, all('a').length, text]).toEqual([0, 1, 'here']);
  });

  test.each(['/\\other.example/a', '\\\\other.example/a', '/\t/other.example/a', ' //other.example/a'])(
    'keeps %j on the page’s own origin',
    (url) => expect(new URL(srcOf(url, options), 'https://own.example').origin).toBe('https://own.example'),
  );

  test('covers HTML, and what the url option gives', () => {
    expect(toHtml('<img src="https://other.example/a">', options)).not.toContain('<img');
    expect(srcOf('/a', { ...options, url: () => 'https://other.example/a' })).toBeUndefined();
  });
});

test.each(['app.ts:42', 'README.md:3', 'a.test.ts:4:7', 'a.py:4-9', 'Makefile:3', 'com.example.app:1'])(
  'the file and line %s is a relative address, which no browser reads as a scheme',
  (url) => {
    expect(hrefOf(url)).toBe(`./${url}`);
    expect(new URL(hrefOf(url), 'https://host.example/a/').href).toBe(`https://host.example/a/${url}`);
  },
);

test.each(['sms:42', 'com.example.app:open', 'a.ts:42/b', 'a.ts:', 'vscode://file/a.ts:42', 'javascript:a.ts:1'])(
  '%s is no file and line',
  (url) => {
    expect(hrefOf(url)).toBeUndefined();
  },
);
