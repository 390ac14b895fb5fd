// @vitest-environment jsdom
import { h, live } from '@rillmark/core/view';
import { StreamMarkdown } from '@rillmark/svelte';
import { mount, unmount } from 'svelte';
import { afterEach, expect, it, vi } from 'vitest';
import Chart from './fixtures/Chart.svelte';
import Json from './fixtures/Json.svelte';
import { changeableProps } from './fixtures/props.svelte.ts';
import Snippets from './fixtures/Snippets.svelte';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const find = (selector) => document.querySelector(selector);
const formulasAs = (view) => ({ name: 'test', views: { inlineMath: view } });
const warn = vi.spyOn(console, 'warn');
let app: object | undefined;

async function show(first, component = StreamMarkdown) {
  const { props, change } = changeableProps(first);
  app = mount(component, { target: document.body, props, context: new Map([['theme', 'dark']]) });
  await settle();
  return (changed) => settle(change(changed));
}

function hide() {
  if (app) unmount(app);
  app = undefined;
}

afterEach(() => {
  hide();
  expect(warn.mock.calls.splice(0)).toEqual([]);
});

it('grows a text in place, and leaves finished blocks alone', async () => {
  const set = await show({ text: '# Title\n\n*One* tw', streaming: true });
  const growing = [...find('p').childNodes].find((node) => node.data === ' tw');
  const records = [];
  new MutationObserver((list) => records.push(...list)).observe(find('h1'), {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  expect(find('.rillmark').getAttribute('aria-busy')).toBe('true');

  await set({ text: '# Title\n\n*One* two **three**\n\n- four', streaming: false });
  expect(growing.data).toBe(' two ');
  expect(find('p').textContent).toBe('One two three');
  expect(find('.rillmark').getAttribute('aria-busy')).toBe('false');
  expect(records).toEqual([]);
});

it('follows a text that is replaced, past a page of blocks and back to nothing', async () => {
  const numbers = Array.from({ length: 100 }, (_, index) => String(index));
  const set = await show({ text: '- [x] a\n\n> b *c*\n\n---' });
  expect(find('input').hasAttribute('checked')).toBe(true);
  await set({ text: numbers.join('\n\n') });
  expect([...find('.rillmark').children].map((block) => block.textContent)).toEqual(numbers);
  await set({ text: '' });
  expect(find('.rillmark').children).toHaveLength(0);
});

it('follows a source, and cancels it on unmount', async () => {
  const cancel = vi.fn();
  await show({ source: new ReadableStream({ start: (stream) => stream.enqueue('Hello'), cancel }) });
  await vi.waitFor(() => expect(find('p').textContent).toBe('Hello'));
  hide();
  await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
});

it('gives a component the context of its host, and keeps its state', async () => {
  const set = await show({ text: '```chart\nab', streaming: true, renderers: { chart: Chart } });
  expect(find('.chart').textContent).toBe('dark ab true 0');
  find('.chart').click();
  await set({ text: '```chart\nabc\n```\n\nMore', streaming: false, renderers: { chart: Chart } });
  expect(find('.chart').textContent).toBe('dark abc false 1');
});

it('swaps one component for another, also if their source is the same', async () => {
  const wrap = (component) => (anchor, props) => component(anchor, props);
  const set = await show({ text: '```chart\n{"n": 7}\n```', renderers: { chart: wrap(Chart) } });
  await set({ renderers: { chart: wrap(Json) } });
  expect(find('.rillmark').textContent).toBe('7');
});

it('takes its first override in mid-stream', async () => {
  const set = await show({ text: '```json\n{"n": 1}\n```\n\nOne', streaming: true, renderers: undefined });
  await set({ renderers: { json: Json } });
  await set({ text: '```json\n{"n": 1}\n```\n\nOne two' });
  expect([...document.querySelectorAll('.rillmark')].map((root) => root.textContent)).toEqual(['1One two']);
});

it('takes snippets, which follow the state of their host', async () => {
  const set = await show({ text: '[*a*](/b) $x$\n\n```all-caps\nhey\n```', suffix: '!' }, Snippets);
  const link = find('a[href="/out/b"]');
  expect([link, find('var'), find('samp')].map((node) => node.textContent)).toEqual(['a!', 'x', 'HEY']);
  await set({ suffix: '?' });
  expect(link.textContent).toBe('a?');
});

it('contains an override that throws, and tries it again with more text', async () => {
  const onError = vi.fn();
  const set = await show({ text: 'Before\n\n```json\n{"n":', streaming: true, renderers: { json: Json }, onError });
  expect(find('p').textContent).toBe('Before');
  expect(find('pre').textContent).toContain('{"n":');
  expect(onError.mock.calls.map(([error]) => error.name)).toEqual(['SyntaxError']);
  await set({ text: 'Before\n\n```json\n{"n": 7}' });
  expect(find('output').textContent).toBe('7');
  expect(find('pre')).toBeNull();
  await set({ text: 'Before\n\n```json\n{"n": 7}}' });
  expect(find('pre').textContent).toContain('{"n": 7}}');
});

it('connects a widget, refreshes it and cleans up after it', async () => {
  const log = [];
  const fill = (filled) => {
    filled.textContent = `in page: ${filled.isConnected}`;
    return () => log.push('unmount');
  };
  const counter = (refresh) => {
    let clicks = 0;
    const click = () => refresh(clicks++);
    return {
      render: (tex) => h('button', {}, [`${tex} ${clicks} `, h('i', {}, [], { mount: fill })], { on: { click } }),
      connect: () => {
        log.push('connect');
        return () => log.push('disconnect');
      },
    };
  };
  const set = await show({ text: '$x$', plugins: [formulasAs((node) => live(counter, node.value))] });
  find('button').click();
  await set({ text: '$y$' });
  expect(find('button').textContent).toBe('y 1 in page: true');
  expect(log).toEqual(['connect']);
  await set({ text: 'None' });
  expect(log.sort()).toEqual(['connect', 'disconnect', 'unmount']);
});

it('creates SVG and MathML in their namespaces', async () => {
  const formula = h('span', {}, [h('math', {}, [h('mi')]), h('svg', { viewBox: '0 0 1 1' }, [h('a')])]);
  await show({ text: '$x$', plugins: [formulasAs(() => formula)] });
  expect(find('mi').namespaceURI).toBe('http://www.w3.org/1998/Math/MathML');
  expect(find('a').namespaceURI).toBe('http://www.w3.org/2000/svg');
  expect(find('svg').getAttributeNames()).toEqual(['viewBox']);
});

it('gives the context of the host to an override that a widget shows later', async () => {
  const folded = (refresh) => {
    let isOpen = false;
    const click = () => {
      isOpen = true;
      refresh();
    };
    return { render: (content) => (isOpen ? content : h('button', {}, [], { on: { click } })) };
  };
  const plugins = [{ name: 'fold', views: { blockquote: (node, context) => live(folded, context.next(node)) } }];
  await show({ text: '> ```chart\n> ab\n> ```', plugins, renderers: { chart: Chart } });
  find('button').click();
  await settle();
  expect(find('blockquote .chart').textContent).toBe('dark ab false 0');
});
