// @vitest-environment jsdom
import { setDefaults } from '@rillmark/core/element';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  document.body.replaceChildren();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const drawn = () => new Promise((resolve) => setTimeout(resolve));

/** Gives the element, its message's root, and the events that it sends. */
async function show(attributes, props = {}) {
  document.body.innerHTML = `<stream-markdown ${attributes}></stream-markdown>`;
  const element = Object.assign(document.querySelector('stream-markdown'), props);
  const events = [];
  element.addEventListener('end', () => events.push('end'));
  element.addEventListener('error', (event) => {
    event.preventDefault();
    events.push(event.message);
  });
  await drawn();
  return { element, root: element.shadowRoot.querySelector('.rillmark'), events };
}

test.each([
  ['streaming', 'streaming', true],
  ['streaming="streaming"', 'streaming', true],
  ['streaming="False"', 'streaming', false],
  ['controls="false"', 'controls', false],
  [`controls='{"copy": false}'`, 'controls', { copy: false }],
  [`labels='{"copy": "Kopieren"}'`, 'labels', { copy: 'Kopieren' }],
  ['max-length="20"', 'maxLength', 20],
  ['image-origins', 'imageOrigins', []],
  ['image-origins="https://a.example, https://b.example"', 'imageOrigins', ['https://a.example', 'https://b.example']],
  ['text="false"', 'text', 'false'],
])('reads %s', async (attribute, name, value) => {
  const { element, events } = await show(attribute);
  expect([element[name], events]).toEqual([value, []]);
  element.removeAttribute(attribute.split('=')[0]);
  expect(element[name]).toBeUndefined();
});

test.each([
  ['labels="copy"', /cannot read labels="copy"/],
  ['tags="[]"', /cannot read tags="\[\]"\. Expected a JSON object/],
  ['max-length="1e"', /cannot read max-length="1e"\. Expected a whole number/],
  ['dialect="latin"', /dialect/],
])('reports %s', async (attribute, message) => {
  expect((await show(`text="Tea" ${attribute}`)).events).toEqual([expect.stringMatching(message)]);
});

test('logs an error that no listener takes', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  document.body.innerHTML = '<stream-markdown text="Tea" max-length="2"></stream-markdown>';
  await drawn();
  expect(log.mock.calls).toEqual([[expect.any(RangeError)]]);
});

test('passes properties and `dir` on, and leaves the method `animate` alone', async () => {
  const { element, root } = await show('dir="rtl" fade', {
    text: '[Tea](/a)',
    streaming: '',
    url: (url) => `/b${url}`,
  });
  expect(root.querySelector('a').getAttribute('href')).toBe('/b/a');
  expect([root.dir, root.getAttribute('aria-busy')]).toEqual(['rtl', 'true']);
  expect(Object.hasOwn(Object.getPrototypeOf(element), 'animate')).toBe(false);
});

test('sends `end` for each stream, and not for a text that never streamed', async () => {
  const { element, events } = await show('text="Tea"');
  for (const streaming of [false, true, false, false, true, false]) {
    element.streaming = streaming;
    await drawn();
  }
  expect(events).toEqual(['end', 'end']);
});

test('gives up a request when `src` changes, or a `source` comes', async () => {
  const fetch = vi.fn(() => new Promise(() => {}));
  vi.stubGlobal('fetch', fetch);
  const { element, root } = await show('src="/a"');
  for (const props of [{ caret: true }, { src: '/b' }, { source: new Response('Tea') }]) {
    Object.assign(element, props);
    await drawn();
  }
  expect(fetch.mock.calls.map(([src, { signal }]) => [src, signal.aborted])).toEqual([
    ['/a', true],
    ['/b', true],
  ]);
  await vi.waitFor(() => expect(root.textContent).toBe('Tea'));
});

test("defaults reach the elements that are shown, and yield to an element's own props", async () => {
  const { element, root } = await show('', { text: 'a\nb' });
  setDefaults({ breaks: false });
  await drawn();
  expect(root.querySelector('br')).toBeNull();
  element.breaks = true;
  await drawn();
  expect(root.querySelector('br')).not.toBeNull();
  setDefaults({ breaks: undefined });
});

test('has its styles once, where sheets cannot be adopted', async () => {
  const { element } = await show('text="Tea"');
  Object.defineProperty(element.shadowRoot, 'adoptedStyleSheets', { value: undefined });
  document.body.append(element);
  document.body.append(element);
  expect(element.shadowRoot.querySelectorAll('style')).toHaveLength(1);
});
