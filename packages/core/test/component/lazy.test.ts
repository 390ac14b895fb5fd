// @vitest-environment jsdom
import { mount } from '@rillmark/core/dom';
import { Controller, textOf } from '@rillmark/core/view';
import { expect, test, vi } from 'vitest';

const TEXT = 'Some **bold** text';
const isWaiting = (view) => view.attrs['data-rm-waiting'] === true;

test('a message that waits is its text, and is not parsed', () => {
  const transform = vi.fn();
  const view = new Controller('a', true).update({ text: TEXT, lazy: true, plugins: [{ name: 'spy', transform }] });
  expect([isWaiting(view), view.children]).toEqual([true, [TEXT]]);
  expect(transform).not.toHaveBeenCalled();
});

test.each([
  ['is not lazy', { lazy: false }],
  ['streams', { streaming: true }],
  ['is empty', { text: '' }],
  ['has a tree', { tree: { type: 'root', children: [] } }],
  ['has a source', { source: new ReadableStream() }],
])('a message that %s does not wait, then or later', (_, props) => {
  const controller = new Controller('a', true);
  expect(isWaiting(controller.update({ text: TEXT, lazy: true, ...props }))).toBe(false);
  expect(isWaiting(controller.update({ text: TEXT, lazy: true }))).toBe(false);
});

test('a message that a server draws does not wait', () => {
  expect(isWaiting(new Controller('a').update({ text: TEXT, lazy: true }))).toBe(false);
});

test('a message that waits follows its props, and has a tree for those who ask', () => {
  const controller = new Controller('a', true);
  controller.update({ text: 'Old', lazy: true });
  expect(textOf(controller.tree)).toBe('Old');
  const view = controller.update({ text: '~~New~~', lazy: true, dialect: 'commonmark', class: 'mine' });
  expect([view.children, view.attrs.class, textOf(controller.tree)]).toEqual([['~~New~~'], 'rillmark mine', '~~New~~']);
});

test('where nothing can tell what is on the screen, it is drawn at once', async () => {
  const host = document.createElement('main');
  mount(host, { text: TEXT, lazy: true });
  await vi.waitFor(() => expect(host.querySelector('.rillmark:not([data-rm-waiting]) strong')).not.toBeNull());
});
