// @vitest-environment jsdom
import { copyAsShown } from '@rillmark/core/view';
import { beforeEach, expect, test } from 'vitest';
import { show } from './copying.ts';

beforeEach(() => copyAsShown());

function pointAt(word, shift = 0) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (!walker.nextNode().data.includes(word));
  return [walker.currentNode, walker.currentNode.data.indexOf(word) + shift];
}

/** What is put on the clipboard. It is empty if the copy is left to the browser. */
function copy(target = document.body) {
  const copied = {};
  const clipboardData = { setData: (type, text) => Object.assign(copied, { [type.slice(5)]: text }) };
  target.dispatchEvent(Object.assign(new Event('copy', { bubbles: true, cancelable: true }), { clipboardData }));
  return copied;
}

function select(first, last) {
  getSelection().setBaseAndExtent(...pointAt(first), ...pointAt(last, last.length));
}

test.each([
  ['4. one\n5. two\n6. three', 'wo', 'thr', '5. wo\n6. thr'],
  ['123456. one\n123457. two', 'one', 'two', '123456. one\n123457. two'],
  ['<ol><li value="4">one</li><li value="2">two</li><li>three</li></ol>', 'two', 'three', '2. two\n3. three'],
  ['<ol reversed><li>one</li><li>two</li><li>three</li></ol>', 'one', 'two', '3. one\n2. two'],
  ['1. one\n\n   more\n2. two', 'one', 'two', '1. one\n   more\n2. two'],
  ['- [x] one\n- [ ] two', 'one', 'two', '- one\n- [ ] two'],
  ['one[^a] two\n\n[^a]: Note', 'one', 'Note', 'one[1] two\n\n1. Note'],
  ['one $a$\n\n$$\nb\n$$\n\ntwo', 'one', 'two', 'one $a$\n\n$$b$$\n\ntwo'],
  ['one ![Chart](/a.png) two', 'one', 'two', 'one Chart two'],
  ['| a | b |\n|-|-|\n| one | m<sup>2</sup> |\n| | two |', 'one', 'two', 'one\tm²\n\ttwo'],
])('in %j, from %j to %j is %j', (text, first, last, plain) => {
  show(text);
  select(first, last);
  expect(copy().plain).toBe(plain);
});

test('the HTML of a part of a list has its numbers', () => {
  show('<ol><li>one</li><li>two</li><li value="9">three</li></ol>', { dir: 'ltr' });
  select('two', 'three');
  expect(copy().html).toBe('<ol start="2"><li>two</li><li value="9">three</li></ol>');
});

test.each([
  ['prose', 'one **and**\n\ntwo'],
  ['words within an item', '1. zero\n2. one two'],
  ['code', '```\none\ntwo\n```'],
])('%s is left to the browser', (_, text) => {
  show(text);
  select('one', 'two');
  expect(copy()).toEqual({});
});

test('a triple click on an item gives it no number', () => {
  const root = show('1. one\n2. two');
  getSelection().setBaseAndExtent(...pointAt('one'), root.querySelector('li + li'), 0);
  expect(copy()).toEqual({});
});

test("the app's own lists and fields are left to the browser, and so is a copy that the app has handled", () => {
  const root = show('- one\n- two');
  root.insertAdjacentHTML('afterend', '<ol><li>three</li><li>four</li></ol><textarea></textarea>');
  select('three', 'four');
  expect(copy()).toEqual({});
  select('one', 'two');
  expect(copy().plain).toBe('- one\n- two');
  expect(copy(document.querySelector('textarea'))).toEqual({});
  root.addEventListener('copy', (event) => event.preventDefault());
  expect(copy(root)).toEqual({});
});

test.each(['ol', 'li'])('a conversation that is a list, with no markers on its %s, gets none', (bare) => {
  const root = show('m<sup>2</sup>');
  const list = document.body.appendChild(document.createElement('ol'));
  list.innerHTML = '<li>zero</li><li>one</li><li></li><li>three</li>';
  list.children[2].append(root);
  for (const element of document.querySelectorAll(`${bare}, li`)) element.style.listStyleType = 'none';
  select('one', '2');
  expect(copy().plain).toBe('one\n\nm²');
});

test('the labels of a diagram stay apart', () => {
  show('- one').insertAdjacentHTML('beforeend', '<svg><text>1</text><text>2</text></svg>two');
  select('one', 'two');
  expect(copy().plain.split(/\s+/)).toEqual(['-', 'one', '1', '2', 'two']);
});

test('beside a message, what is hidden, active or cannot be selected stays behind', () => {
  show('- one', { dir: 'ltr' }).insertAdjacentHTML(
    'afterend',
    '<p hidden>a</p><p style="user-select:none">b</p><button aria-label="c"><svg></svg></button>' +
      '<ul style="list-style-type:none"><li style="list-style-type:none"><a href="javascript:d" onclick="e">two</a></li></ul>',
  );
  select('one', 'two');
  const { plain, html } = copy();
  expect(plain).toBe('- one\n\ntwo');
  expect(html).not.toMatch(/javascript|onclick/);
});
