// @vitest-environment jsdom
import { mount } from '@rillmark/core/dom';
import { Controller, fillRoot, h, holdsOverride, live, servedHtml } from '@rillmark/core/view';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => document.body.replaceChildren());

function fill(html: string, props) {
  const root = Object.assign(document.createElement('div'), { innerHTML: html });
  const served = [...root.querySelectorAll('*')];
  const controller = new Controller('a');
  const content = fillRoot(root, controller.update(props), controller);
  return { root, served, content, show: (next) => content.show(controller.update({ ...props, ...next }).children) };
}

function htmlOf(text: string): string {
  const host = document.createElement('div');
  mount(host, { text, idPrefix: 'a-' });
  return host.firstElementChild.innerHTML;
}

const TEXT =
  '# Plan\n\nSome *text* &amp; [a link](/a).\n\n- [x] one\n- two\n\n| a |\n|-|\n| b |\n\n```js\ngo();\n\n```';

test('an empty root gets what the DOM renderer shows, and follows the text', () => {
  const { root, show } = fill('', { text: 'Some *te', streaming: true });
  expect(root.querySelector('em').textContent).toBe('te');
  show({ text: TEXT, streaming: false });
  expect(root.innerHTML).toBe(htmlOf(TEXT));
});

describe("a server's nodes", () => {
  test("are taken over without a change, also between a framework's comments", () => {
    const { root, served } = fill(htmlOf(TEXT).replace(/<(p|em|li)\b/g, '<!--[--><$1'), { text: TEXT });
    expect([...root.querySelectorAll('*')].filter((element, at) => element !== served[at])).toEqual([]);
    expect(root.innerHTML.replaceAll('<!--[-->', '')).toBe(htmlOf(TEXT));
  });

  test('are split where HTML has joined two texts', () => {
    const plugins = [{ name: 'twice', views: { paragraph: (node) => h('p', {}, [node.children[0].value, '!']) } }];
    const { root, served, show } = fill('<p>One!</p>', { text: 'One', streaming: true, plugins });
    show({ text: 'One two' });
    expect(root.innerHTML).toBe('<p>One two!</p>');
    expect(root.firstChild).toBe(served[0]);
  });

  test.each([
    ['another text', 'Other words'],
    ['a longer text', 'A [link](/a) and more\n\nAnd more'],
    ['a shorter text', 'A'],
    ['another element', '# A [link](/a)'],
    ['another address', 'A [link](/b)'],
  ])('give way if they show %s', (_, served) => {
    expect(fill(htmlOf(served), { text: 'A [link](/a)' }).root.innerHTML).toBe(htmlOf('A [link](/a)'));
  });
});

test('widgets start when it is connected, and stop without losing their nodes', () => {
  const stop = vi.fn();
  const connect = vi.fn(() => stop);
  const widget = () => ({ render: () => h('b', {}, ['shown']), connect });
  const { root, content } = fill('', {
    text: '`a`',
    plugins: [{ name: 'w', views: { inlineCode: () => live(widget, {}) } }],
  });
  expect(connect).not.toHaveBeenCalled();
  const disconnect = content.connect();
  expect([connect.mock.calls.length, stop.mock.calls.length]).toEqual([1, 0]);
  disconnect();
  expect(stop).toHaveBeenCalledOnce();
  expect(root.textContent).toBe('shown');
});

test.each(['components', 'renderers', 'icons'])('a controller is plain until it has had one of the %s', (group) => {
  const controller = new Controller('a');
  const isPlainWith = (overrides) => controller.update({ text: 'A', [group]: overrides }) && controller.isPlain;
  expect([undefined, {}, { copy: undefined }, { copy: 'Mine' }, undefined].map(isPlainWith)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('the HTML for a server is what the DOM renderer shows', () => {
  const text = `${TEXT}\n\n\\<b> ![a "b" & c](/d) e  \nf`;
  const root = Object.assign(document.createElement('div'), {
    innerHTML: servedHtml(new Controller('a').update({ text }).children),
  });
  expect(root.innerHTML).toBe(htmlOf(text));
});

test.each([
  [{ components: { em: 'Mine' } }, true],
  [{ icons: { copy: 'Mine' } }, true],
  [{ components: { kbd: 'Mine' }, icons: { close: 'Mine' } }, false],
])('with %j, that a view holds an override is %s', (props, holds) => {
  expect(holdsOverride(new Controller('a').update({ text: TEXT, ...props }))).toBe(holds);
});

test('an override is opened at its place, shown its later views, and closed with its nodes', () => {
  const log = [];
  const open = (view, anchor) => {
    anchor.before(`<${view.props.code}`, '>');
    return { show: (next) => log.push(next.props.code), close: () => log.push('closed') };
  };
  const root = document.createElement('div');
  const controller = new Controller('a');
  const viewOf = (text) => controller.update({ text, streaming: true, components: { inlineCode: 'Mine' } });
  const content = fillRoot(root, viewOf('*One* `tw'), controller, open);
  content.show(viewOf('*One* `two` three').children);
  expect([root.textContent, log]).toEqual(['One <tw> three', ['two']]);
  content.show(viewOf('*One* *two* three').children);
  expect([root.textContent, log]).toEqual(['One two three', ['two', 'closed']]);
});
