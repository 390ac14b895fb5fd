import { parse, toHtml } from '@rillmark/core';
import { PatchError, PatchStore, PatchWriter } from '@rillmark/core/patch';
import { expect, test, vi } from 'vitest';
import { createRandom, readHtml } from '../view/support.ts';
import { LONG_BLOCKS, samples } from './documents.ts';

const patch = (root, sequence = 1) => ({ version: 1, sequence, root });
const insert = (...nodes) => ({ children: [{ at: 0, insert: nodes }] });
const inFirst = (edit) => ({ children: [{ at: 0, ...edit }] });
const text = (value) => ({ type: 'text', value });

function storeOf(markdown) {
  const store = new PatchStore();
  store.apply(new PatchWriter().diff(parse(markdown)));
  return store;
}

function nested(depth) {
  let node = text('deep');
  for (let level = 0; level < depth; level++) node = { type: 'blockquote', children: [node] };
  return node;
}

test.each([
  ['a later version', { ...patch({}), version: 2 }, 'version', /version 2.*reads version 1/],
  ['no version', { sequence: 1, root: {} }, 'version', /version undefined/],
  ['a gap', patch({}, 3), 'sequence', /missing: expected patch 1, got patch 3/],
  ['a repeat', patch({}, 0), 'sequence', /again: expected patch 1, got patch 0/],
  ['null', null, 'malformed', /must be an object, not null/],
  ['no root', { version: 1, sequence: 1 }, 'malformed', /^Patch 1 is malformed: an edit must be an object/],
  ['an index past the end', patch({ children: [{ at: 1, append: 'x' }] }), 'malformed', /too few children/],
  ['a huge removal', patch(inFirst({ remove: 1e15 })), 'malformed', /too few children/],
  ['an index used twice', patch({ children: [{ at: 0 }, { at: 0 }] }), 'malformed', /rising order/],
  ['an index that is a name', patch({ children: [{ at: '__proto__' }] }), 'malformed', /index/],
  ['a cut past the start', patch(inFirst(inFirst({ cut: 6 }))), 'malformed', /does not fit/],
  ['an append with no value', patch({ append: 'x' }), 'malformed', /does not fit/],
  ['a change of type', patch({ set: { type: 'script' } }), 'malformed', /"type" cannot be changed/],
  ['unchecked children', patch({ set: { children: [null] } }), 'malformed', /"children" cannot be changed/],
  ['a lost value', patch(inFirst(inFirst({ unset: ['value'] }))), 'malformed', /needs a "value"/],
  ['a value that is an object', patch(insert(text({ kind: 'element' }))), 'malformed', /"value"/],
  ['a parent with no children', patch(insert({ type: 'paragraph' })), 'malformed', /needs "children"/],
  ['a heading of depth 7', patch(insert({ type: 'heading', depth: 7, children: [] })), 'malformed', /"depth"/],
  ['text in a table', patch(insert({ type: 'table', children: [text('a')] })), 'malformed', /cannot hold/],
  ['a broken position', patch({ set: { position: [[1], [2]] } }), 'malformed', /point/],
  ['endless nesting', patch(insert(nested(100_000))), 'malformed', /nest 512 deep/],
  ['a __proto__ field', patch(JSON.parse('{"set":{"__proto__":{"x":1}}}')), 'malformed', /"__proto__"/],
  ['a constructor field', patch(insert({ ...text('a'), constructor: {} })), 'malformed', /"constructor"/],
  ['a type from the prototype', patch(insert({ type: 'toString' })), 'malformed', /not a node type/],
])('%s is refused, and the last good tree stays', (_, bad, code, message) => {
  const store = storeOf('Hello');
  const good = store.snapshot();
  const listener = vi.fn();
  store.subscribe(listener);
  expect(() => store.apply(bad)).toThrow(PatchError);
  expect(() => store.apply(bad)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  expect(store.snapshot()).toBe(good);
  expect(listener).not.toHaveBeenCalled();

  store.apply(patch(inFirst(inFirst({ append: '!' }))));
  expect(readHtml(toHtml(store.snapshot())).text).toBe('Hello!');
  expect(listener).toHaveBeenCalledOnce();
});

test('a patch that fails halfway leaves nothing behind in a long list', () => {
  const store = storeOf(LONG_BLOCKS.list(200));
  const items = (value) => Array(20).fill({ type: 'listItem', children: [text(value)] });
  const grow = (value) => ({ at: 0, children: [{ at: 200, insert: items(value) }] });
  expect(() => store.apply(patch({ children: [grow('refused'), null] }))).toThrow(PatchError);
  store.apply(patch({ children: [grow('taken')] }));
  const shown = readHtml(toHtml(store.snapshot())).all('li');
  expect(shown.slice(199).map((item) => item.text)).toEqual(['item 199', ...Array(20).fill('taken')]);
});

test('__proto__ within data stays data', () => {
  const store = storeOf('');
  const attributes = JSON.parse('{"__proto__":{"polluted":true}}');
  store.apply(patch(insert({ type: 'element', name: 'div', attributes, children: [] })));
  const [element] = store.snapshot().children;
  expect(Object.keys(element.attributes)).toEqual(['__proto__']);
  expect([element.attributes.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

test('a damaged patch is refused, or gives a tree that renders', () => {
  const junk = [null, -1, 1.5, 1e9, '', 'code', 'table', '__proto__', true, [], [[]], {}, { toString: 1 }];
  const { below, pick } = createRandom(7);
  let refused = 0;
  for (let round = 0; round < 300; round++) {
    const good = new PatchWriter().diff(parse(pick(samples)[1].slice(0, 900)));
    const damaged = JSON.parse(JSON.stringify(good), (_, value) => (below(200) ? value : pick(junk)));
    const store = new PatchStore();
    try {
      store.apply(damaged);
    } catch (error) {
      expect(error).toBeInstanceOf(PatchError);
      refused++;
    }
    expect(() => toHtml(store.snapshot())).not.toThrow();
  }
  expect(refused).toBeGreaterThan(50);
  expect(refused).toBeLessThan(295);
});

test('a tree from outside passes the HTML and URL policy', () => {
  const element = (name, attributes, ...children) => ({ type: 'element', name, attributes, children });
  const store = storeOf('');
  const phrasing = [
    { type: 'link', url: 'java\tscript:alert(1)', children: [text('script link')] },
    { type: 'link', url: 'https://example.com/', children: [text('good link')] },
    { type: 'image', url: 'data:text/html,x', alt: 'data image' },
    { type: 'image', url: 'https://tracker.example/a.png', alt: 'foreign image' },
    element('a', { href: 'javascript:alert(1)' }, text('raw link')),
    element('b', { onclick: 'alert(1)', style: 'color:red', id: 'body' }, text('bold')),
    { ...text('renamed'), data: { hName: 'script', hProperties: { onload: 'alert(1)' } } },
  ];
  const blocks = [
    { type: 'html', value: '<script>alert(1)</script>' },
    element('script', {}, text('alert(2)')),
    element('iframe', { src: 'https://example.com/' }),
  ];
  store.apply(patch(insert({ type: 'paragraph', children: phrasing }, ...blocks)));

  const { elements, text: shown } = readHtml(toHtml(store.snapshot(), { imageOrigins: [] }));
  expect(elements.map(({ tag, attrs }) => [tag, attrs.href])).toEqual([
    ['p', undefined],
    ['a', 'https://example.com/'],
    ['a', 'https://tracker.example/a.png'],
    ['b', undefined],
  ]);
  expect(elements.at(-1).attrs).toEqual({});
  expect(shown).toContain('script link');
  expect(shown).toContain('<script>alert(1)</script>');
});
