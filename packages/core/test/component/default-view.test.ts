// @vitest-environment jsdom
import { mount } from '@rillmark/core/dom';
import { h } from '@rillmark/core/view';
import { expect, onTestFinished, test, vi } from 'vitest';

const TABLE = '| Name |\n|---|\n| Tea |';
const FENCE = '```js\ngo();\n```';

function show(props) {
  const host = document.body.appendChild(document.createElement('main'));
  const message = mount(host, { idPrefix: 'a-', ...props });
  onTestFinished(() => message.destroy());
  return host;
}

const usual = (_, defaultView) => defaultView;

test.each([
  ['a', '[a *b*](https://example.com)'],
  ['table', TABLE],
  ['td', TABLE],
  ['img', '![A cat](/cat.png)'],
  ['pre', FENCE],
  ['code', '`a`'],
  ['codeBlock', FENCE],
  ['inlineCode', '`a`'],
  ['math', '$x$\n\n$$\ny\n$$'],
  ['input', '- [x] Done'],
  ['card', '<card>Hello</card>'],
])('an override of %s that shows the default view changes nothing', (name, text) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const override = vi.fn(usual);
  const props = { text, tags: { card: {} } };
  expect(show({ ...props, components: { [name]: override } }).innerHTML).toBe(show(props).innerHTML);
  expect(override).toHaveBeenCalled();
});

test.each(['pre', 'code'])("the default view of %s is a plugin's code block, which is otherwise left out", (tag) => {
  const plugins = [{ name: 'picture', views: { code: () => h('figure') } }];
  expect(show({ text: FENCE, plugins, components: { [tag]: usual } }).querySelectorAll('figure')).toHaveLength(1);
  const own = show({ text: FENCE, plugins, components: { [tag]: ({ children }) => h('samp', {}, children) } });
  expect([own.querySelector('figure'), own.querySelector('samp').textContent]).toEqual([null, 'go();\n']);
});

test('an override that draws a table itself gets its rows, and no frame', () => {
  const host = show({ text: TABLE, components: { table: ({ children }) => h('table', { class: 'mine' }, children) } });
  expect(host.querySelector('.rillmark > .mine').textContent).toBe('NameTea');
});

test('the default view of a table has the overrides of its cells', () => {
  const host = show({ text: TABLE, components: { table: usual, td: () => h('td', {}, ['Mine']) } });
  expect(host.querySelector('.rm-table td').textContent).toBe('Mine');
});

test('a blocked image reaches its override only after a click', async () => {
  const img = vi.fn(({ src }) => h('img', { class: 'mine', src }));
  const host = show({ text: '![A cat](https://pictures.example/cat.png)', imageOrigins: [], components: { img } });
  expect(img).not.toHaveBeenCalled();
  host.querySelector('button').click();
  await Promise.resolve();
  expect(host.querySelector('.mine').getAttribute('src')).toBe('https://pictures.example/cat.png');
});
