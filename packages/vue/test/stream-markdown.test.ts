// @vitest-environment jsdom
import { h as element, live, type Widget } from '@rillmark/core/view';
import { type CodeProps, DefaultView, parse, StreamMarkdown, type StreamMarkdownProps } from '@rillmark/vue';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  type App,
  createApp,
  createSSRApp,
  defineComponent,
  type FunctionalComponent,
  h,
  isReactive,
  nextTick,
  onMounted,
  ref,
  Suspense,
  shallowRef,
  Transition,
  type VNode,
  watch,
} from 'vue';
import { renderToString } from 'vue/server-renderer';

const ANSWER = `# Title

Some **bold** text, a [link](https://example.com), $x^2$ and a note.[^1]

- [x] done
- [ ] open

| Left | Right |
|:--|--:|
| a | b |

\`\`\`js title="a.js" {1}
let a = 1;
\`\`\`

![A picture](https://example.com/a.png)

[^1]: The note.
`;

const scene = shallowRef<() => VNode | null>(() => null);
const Root = () => scene.value();
let container: HTMLElement;
let app: App | undefined;

beforeEach(() => {
  container = document.body.appendChild(document.createElement('div'));
  vi.spyOn(console, 'warn');
  vi.spyOn(console, 'error');
});

afterEach(() => {
  app?.unmount();
  app = undefined;
  container.remove();
  const complaints = [console.warn, console.error].flatMap((log) => vi.mocked(log).mock.calls);
  vi.restoreAllMocks();
  expect(complaints).toEqual([]);
});

async function show(props: StreamMarkdownProps | null, slots?: object) {
  scene.value = () => props && h(StreamMarkdown, props, slots as never);
  if (!app) {
    app = createApp(Root);
    app.mount(container);
  }
  await nextTick();
}

const find = (selector: string) => container.querySelector(selector) as HTMLElement;
const texts = (selector: string) => [...container.querySelectorAll(selector)].map((found) => found.textContent);

test('streams an answer', async () => {
  for (let length = 0; length < ANSWER.length; length += 3)
    await show({ text: ANSWER.slice(0, length), streaming: true });
  await show({ text: ANSWER });
  expect(texts('h1, strong, td')).toEqual(['Title', 'bold', 'a', 'b']);
  expect([...container.querySelectorAll('input')].map((box) => box.checked)).toEqual([true, false]);
});

test('follows a text that is replaced, shortened, and streamed again', async () => {
  await show({ text: 'One **two**\n\nThree' });
  await show({ text: '# Other\n\nOne **two**\n\nThree' });
  expect(texts('h1, p')).toEqual(['Other', 'One two', 'Three']);
  await show({ text: 'Other *te' });
  expect(texts('h1, p')).toEqual(['Other *te']);
  await show({ text: 'Other *tex', streaming: '' as never, class: 'mine' } as StreamMarkdownProps);
  expect(texts('.rillmark.mine[aria-busy=true] em')).toEqual(['tex']);
});

test('a tree in a deep ref reaches overrides as plain nodes', async () => {
  const tree = ref(parse('*a*'));
  await show({ tree: tree.value, components: { em: ({ node }) => h('i', String(isReactive(node))) } });
  expect(texts('i')).toEqual(['false']);
});

test.each([
  ['finished', ANSWER, false],
  ['half-finished', ANSWER.slice(0, ANSWER.indexOf('= 1')), true],
])('hydrates a %s text, and goes on', async (_, text, streaming) => {
  scene.value = () => h(StreamMarkdown, { text, streaming });
  container.innerHTML = await renderToString(createSSRApp(Root));
  const table = find('table');
  app = createSSRApp(Root);
  app.mount(container);
  await show({ text: `${ANSWER}\nThe end` });
  expect(table.isConnected).toBe(true);
  expect(texts('p')).toContain('The end');
});

test.each([
  ['p', 'Paragraph\n\n', ''],
  ['li', '- Item\n', ''],
  ['tr', '| Row |\n', '| Head |\n|---|\n'],
])('a chunk renders at most two of a hundred <%s>', async (tag, line, head) => {
  const rendered = vi.fn();
  const inline =
    (): FunctionalComponent =>
    (_props, { slots }) => {
      rendered();
      return h(tag, slots.default?.());
    };
  const text = head + line.repeat(100);
  const start = head.length + line.length * 90;
  await show({ text: text.slice(0, start), streaming: true, components: { [tag]: inline() } });
  for (let length = start + 4; length < text.length; length += 4) {
    rendered.mockClear();
    await show({ text: text.slice(0, length), streaming: true, components: { [tag]: inline() } });
    expect(rendered.mock.calls.length).toBeLessThanOrEqual(2);
  }
  expect(texts(tag).length).toBeGreaterThanOrEqual(99);
});

test('a finished block never renders again', async () => {
  const h1 = vi.fn(() => h('h1'));
  await show({ text: '# Done\n\nMore', streaming: true, components: { h1 } });
  await show({ text: '# Done\n\nMore text\n\n- and a list', streaming: true, components: { h1 } });
  await show({ text: '# Done\n\nMore text\n\n- and a list', components: { h1 } });
  expect(h1).toHaveBeenCalledOnce();
});

test('a slot follows its reactive state at once, and its closure when the text rests', async () => {
  const state = ref('a');
  const slots = (label: string) => ({
    em: ({ children }: { children: VNode }) => h('i', [label, state.value, children]),
  });
  await show({ text: '*x*\n\nMore', streaming: true }, slots('old '));
  const shown = find('i');
  state.value = 'b';
  await nextTick();
  expect(shown.textContent).toBe('old bx');
  await show({ text: '*x*\n\nMore' }, slots('new '));
  expect(shown.textContent).toBe('new bx');
});

test("a component gets a tag's attributes, and other props only if it declares them", async () => {
  const a = defineComponent(
    (_props, { slots }) =>
      () =>
        h('a', slots.default?.()),
  );
  const inlineCode = defineComponent((props: { code: string }) => () => h('kbd', props.code), { props: ['code'] });
  await show({ text: '[a](/b) `c`', components: { a, inlineCode } });
  expect(find('a').getAttribute('href')).toBe('/b');
  expect(find('a').hasAttribute('node')).toBe(false);
  expect(find('kbd').outerHTML).toBe('<kbd>c</kbd>');
});

test('an override may show its children twice', async () => {
  const components = {
    h1: ((_props, { slots }) => h('h1', [slots.default?.(), slots.default?.()])) as FunctionalComponent,
  };
  await show({ text: '# *a* b', streaming: true, components });
  await show({ text: '# *a* bc', streaming: true, components });
  expect(texts('h1')).toEqual(['a bca bc']);
});

test('an override that throws is contained, reported, and tried again with more text', async () => {
  const onError = vi.fn();
  const renderers = { json: ({ code }: CodeProps) => h('output', JSON.parse(code).a) };
  await show({ text: 'Before\n\n```json\n{"a": 12', streaming: true, renderers, onError });
  await nextTick();
  expect(texts('p')).toEqual(['Before']);
  expect(find('pre').textContent).toContain('{"a": 12');
  expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
  await show({ text: 'Before\n\n```json\n{"a": 12}\n```\n', streaming: true, renderers, onError });
  expect(texts('output')).toEqual(['12']);
});

test('runs a widget: its handlers, one mount while it stays, and every clean-up', async () => {
  const log: string[] = [];
  const track = (name: string) => () => {
    log.push(name);
    return () => void log.push(`un${name}`);
  };
  const counter: Widget<null> = (refresh) => {
    let clicks = 0;
    const mount = track('mount');
    const click = () => {
      clicks++;
      refresh();
    };
    return {
      connect: track('connect'),
      render: () => element('button', {}, [String(clicks)], clicks < 2 ? { on: { click }, mount } : {}),
    };
  };
  await show({ text: '***', plugins: [{ name: 'counter', views: { thematicBreak: () => live(counter, null) } }] });
  const button = find('button');
  for (const _ of [1, 2, 3]) {
    button.click();
    await nextTick();
  }
  expect(button.textContent).toBe('2');
  await show(null);
  expect(log).toEqual(['mount', 'connect', 'unmount', 'unconnect']);
});

test('takes its first override in mid-stream, and has each widget once', async () => {
  const connected = new Set();
  const widget = () => {
    const instance = {
      render: () => 'rule',
      connect: () => connected.add(instance) && (() => connected.delete(instance)),
    };
    return instance;
  };
  const plugins = [{ name: 'rule', views: { thematicBreak: () => live(widget, null) } }];
  await show({ text: '***\n\n*One*', streaming: true, plugins });
  const em = (_, { slots }) => h('mark', slots.default());
  await show({ text: '***\n\n*One* two', streaming: true, plugins, components: { em } });
  expect([texts('.rillmark'), texts('mark'), connected.size]).toEqual([['ruleOne two'], ['One'], 1]);
  await show(null);
  expect(connected.size).toBe(0);
});

test('hydrates without a warning, and streams on in the elements of the server', async () => {
  scene.value = () => h(StreamMarkdown, { text: ANSWER.slice(0, -8), streaming: true });
  container.innerHTML = await renderToString(createSSRApp(Root));
  const table = find('table');
  app = createSSRApp(Root);
  app.mount(container);
  await show({ text: ANSWER });
  expect(find('table')).toBe(table);
  expect(texts('li').at(-1)).toContain('The note.');
});

test('follows reactive labels and controls that change in place', async () => {
  const options = ref({ labels: { copy: 'Copy' }, controls: { code: { download: true } } });
  await show({ text: '```js\na\n```', ...options.value });
  options.value.labels.copy = 'Kopieren';
  options.value.controls.code.download = false;
  await nextTick();
  expect([...container.querySelectorAll('button')].map(({ title }) => title)).toEqual(['Kopieren']);
});

test('an override is at its place when it has mounted, also one that comes later', async () => {
  const seen = [];
  const em = defineComponent((_, { slots }) => {
    const element = ref();
    onMounted(() => seen.push(element.value.isConnected && element.value.parentNode.textContent));
    return () => h('em', { ref: element }, slots.default());
  });
  await show({ text: 'a *b* c', streaming: true, components: { em } });
  await show({ text: 'a *b* c\n\nd *e* f', streaming: true, components: { em } });
  expect(seen).toEqual(['a b c', 'd e f']);
});

test("a new override is at its place when the app's watcher looks at the page", async () => {
  const text = ref('a');
  const seen = [];
  const components = { em: () => h('mark', 'Mine') };
  scene.value = () => h(StreamMarkdown, { text: text.value, components });
  app = createApp(Root);
  app.mount(container);
  watch(text, () => seen.push(container.textContent), { flush: 'post' });
  text.value = 'a *b* c';
  await nextTick();
  expect(seen).toEqual(['a Mine c']);
});

test('a message that fades out keeps its overrides to the end', async () => {
  const isShown = ref(true);
  const props = { text: 'a *b* c', components: { em: () => h('mark', 'Mine') } };
  scene.value = () =>
    h(Transition, { onLeave: (_element, _done) => {} }, () => isShown.value && h(StreamMarkdown, props));
  app = createApp(Root);
  app.mount(container);
  isShown.value = false;
  await nextTick();
  expect(texts('p')).toEqual(['a Mine c']);
});

test("the app's Suspense waits for an async override", async () => {
  const { promise, resolve } = Promise.withResolvers();
  const em = defineComponent({ setup: () => promise.then(() => () => h('mark', 'Mine')) });
  vi.spyOn(console, 'info').mockImplementation(() => {});
  const slots = { default: () => h(StreamMarkdown, { text: 'a *b* c', components: { em } }), fallback: () => h('hr') };
  scene.value = () => h(Suspense, null, slots);
  app = createApp(Root);
  app.mount(container);
  await nextTick();
  expect(container.innerHTML).toBe('<hr>');
  resolve();
  await vi.waitFor(() => expect(texts('p')).toEqual(['a Mine c']));
});

test('outside an override, the default view is nothing', async () => {
  scene.value = () => h(DefaultView);
  app = createApp(Root);
  app.mount(container);
  expect(container.textContent).toBe('');
});
