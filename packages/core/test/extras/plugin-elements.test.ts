// @vitest-environment jsdom
import { parse, toHtml } from '@rillmark/core';
import { h } from '@rillmark/core/view';
import { expect, test } from 'vitest';
import { show } from './page.ts';

const attributes = { number: 7, href: 'javascript:go()', onclick: 'go()' };
const node = { type: 'element', name: 'ticket-link', attributes, children: [] } as const;
const plugins = [{ name: 'tickets', inline: [{ trigger: '§', match: () => ({ length: 1, node }) }] }];

test("a plugin's element reaches its component with no entry in `tags`", () => {
  const components = { 'ticket-link': ({ number, href }) => h('b', {}, [JSON.stringify({ number, href })]) };
  expect(show({ text: 'See §', plugins, components }).texts('p > b')).toEqual(['{"number":7}']);
});

test('with no component it is an element of its own name, whose attributes are inert', () => {
  expect(toHtml('§', { plugins })).toContain('<ticket-link data-rm-tag="ticket-link" number="7"></ticket-link>');
});

test('in a tree from elsewhere, or once it is registered, it has only the attributes that `tags` lists', () => {
  const bare = '<ticket-link data-rm-tag="ticket-link"></ticket-link>';
  const tree = parse('§', { plugins });
  expect(toHtml(tree, { plugins })).toContain(bare);
  expect(toHtml(tree, { plugins, text: '§' } as object)).toContain(bare);
  expect(show({ tree, text: '§', plugins }).host.innerHTML).toContain(bare);
  expect(toHtml('§', { plugins, tags: { 'ticket-link': {} } })).toContain(bare);
});
