// @vitest-environment jsdom
import { h, live } from '@rillmark/core/view';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { load } from './load.ts';

const settle = () => new Promise((resolve) => setTimeout(resolve));
const formulasAs = (view) => ({ name: 'test', views: { inlineMath: view } });

describe.each([1, 2] as const)('with Solid %i', (version) => {
  let solid: Awaited<ReturnType<typeof load>>;
  let server: typeof solid;
  let host: HTMLElement;
  let dispose: (() => void) | undefined;
  const warn = vi.spyOn(console, 'warn');

  beforeAll(async () => {
    [solid, server] = await Promise.all([load(version, 'browser'), load(version, 'node')]);
  });
  beforeEach(() => {
    host = document.body.appendChild(document.createElement('main'));
    warn.mockClear();
  });
  afterEach(() => {
    dispose?.();
    host.remove();
    expect(warn.mock.calls).toEqual([]);
  });

  const find = (selector) => host.querySelector(selector);
  const element = (tag, props, side = solid) =>
    side.createComponent(side.Dynamic, Object.assign(props, { component: tag }));

  /** Mounts the component with a getter for each prop, as JSX does, and returns a function that changes them. */
  async function show(first, { start = solid.render, wrap = (content) => content() } = {}) {
    const [props, setProps] = solid.createSignal({ streaming: false, ...first });
    const getters = {};
    for (const name of Object.keys({ streaming: false, ...first })) {
      Object.defineProperty(getters, name, { enumerable: true, get: () => props()[name] });
    }
    dispose = start(() => wrap(() => solid.createComponent(solid.StreamMarkdown, getters)), host);
    await settle();
    return (change) => {
      setProps((before) => ({ ...before, ...change }));
      return settle();
    };
  }

  function serve(props) {
    host.innerHTML = server.renderToString(() => server.createComponent(server.StreamMarkdown, props));
    vi.stubGlobal('_$HY', { events: [], completed: new WeakSet(), r: {} });
  }

  it('grows a text in place, and leaves finished blocks alone', async () => {
    const set = await show({ text: '# Title\n\n*One* tw', streaming: true });
    const growing = find('p').lastChild;
    const records = [];
    new MutationObserver((list) => records.push(...list)).observe(find('h1'), {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    expect(find('.rillmark').getAttribute('aria-busy')).toBe('true');

    await set({ text: '# Title\n\n*One* two **three**\n\n- four', streaming: false });
    expect(find('p').childNodes[1]).toBe(growing);
    expect(growing.data).toBe(' two ');
    expect(find('li').textContent).toBe('four');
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
    expect(find('.rillmark').innerHTML).toBe('');
  });

  it('gives safe HTML, the tree and native nodes from one primitive', async () => {
    const [text, setText] = solid.createSignal('**bo');
    let md: typeof solid;
    dispose = solid.render(() => {
      md = solid.useStreamMarkdown(text, () => true, { html: 'trusted' });
      return md.view();
    }, host);
    expect(md()).toMatch(/^<p[^>]*><strong[^>]*>bo<\/strong><\/p>\n?$/);
    expect(md.tree().pending).toBe(true);

    setText('**bold** [link](javascript:alert(1)) <script>alert(1)</script> end');
    await settle();
    expect(md()).toContain('&lt;script');
    expect(md()).not.toContain('javascript:');
    expect(find('strong').textContent).toBe('bold');
  });

  it.runIf(version === 2)('waits for a text that is itself an async value', async () => {
    dispose = solid.render(() => {
      const text = solid.createMemo(async function* () {
        yield 'One';
        yield 'One **two**';
      });
      return solid.createComponent(solid.Loading, {
        get children() {
          return solid.useStreamMarkdown(text).view();
        },
      });
    }, host);
    await vi.waitFor(() => expect(host.textContent).toBe('One two'));
  });

  it('evaluates a source once, and cancels it on unmount', async () => {
    const cancel = vi.fn();
    const open = vi.fn(() => new ReadableStream({ start: (stream) => stream.enqueue('Hello'), cancel }));
    const [className, setClassName] = solid.createSignal('a');
    const props = Object.defineProperties(
      {},
      { source: { get: open, enumerable: true }, class: { get: className, enumerable: true } },
    );
    dispose = solid.render(() => solid.createComponent(solid.StreamMarkdown, props), host);
    setClassName('b');
    await vi.waitFor(() => expect(find('.b').textContent).toBe('Hello'));
    expect(open).toHaveBeenCalledOnce();
    dispose();
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
  });

  it('runs an override once, with the context of its host and props that follow the text', async () => {
    const context = solid.createContext('none');
    const chart = vi.fn((props) => {
      const theme = solid.useContext(context);
      return element('figure', {
        get children() {
          return `${theme} ${props.code} ${props.isIncomplete}`;
        },
      });
    });
    const wrap = (content) =>
      solid.provide(context, {
        value: 'dark',
        get children() {
          return content();
        },
      });
    const set = await show({ text: '```chart\nab', streaming: true, renderers: { chart } }, { wrap });
    expect(find('figure').textContent).toBe('dark ab true');
    await set({ text: '```chart\nabc\n```\n\nMore', streaming: false, renderers: { chart } });
    expect(find('figure').textContent).toBe('dark abc false');
    expect(chart).toHaveBeenCalledOnce();
  });

  it('gives an override its children, and swaps it for another', async () => {
    const aside = (props) =>
      element('aside', {
        get children() {
          return props.children;
        },
      });
    const set = await show({ text: '> a', streaming: true, components: { blockquote: aside } });
    const paragraph = find('aside p');
    await set({ text: '> a b\n>\n> c' });
    expect(find('aside p')).toBe(paragraph);
    expect(find('aside').textContent).toBe('a bc');
    await set({ components: { blockquote: () => 'Hidden' } });
    expect(host.textContent).toBe('Hidden');
  });

  it.runIf(version === 1)('stops its overrides if it goes while it is suspended', async () => {
    const cleanUp = vi.fn();
    const em = () => void solid.onCleanup(cleanUp);
    const wrap = (content) =>
      solid.createComponent(solid.Suspense, {
        get children() {
          const [never] = solid.createResource(() => new Promise(() => {}));
          return [content(), never];
        },
      });
    await show({ text: '*a*', components: { em } }, { wrap });
    dispose();
    expect(cleanUp).toHaveBeenCalledOnce();
  });

  it('takes its first override in mid-stream', async () => {
    const set = await show({ text: '*One*', streaming: true, components: undefined });
    await set({ components: { em: () => 'Mine' } });
    await set({ text: '*One* two' });
    expect([...host.querySelectorAll('.rillmark')].map((root) => root.textContent)).toEqual(['Mine two']);
  });

  it('contains an override that throws, and tries it again with more text', async () => {
    const onError = vi.fn();
    const json = (props) => element('output', { children: String(JSON.parse(solid.untrack(() => props.code)).n) });
    const set = await show({ text: 'Before\n\n```json\n{"n":', streaming: true, renderers: { json }, onError });
    expect(find('p').textContent).toBe('Before');
    expect(find('pre').textContent).toContain('{"n":');
    expect(onError.mock.calls.map(([error]) => error.name)).toEqual(['SyntaxError']);
    await set({ text: 'Before\n\n```json\n{"n": 7}\n```' });
    expect(find('output').textContent).toBe('7');
    expect(find('pre')).toBeNull();
  });

  it('connects a widget, refreshes it and cleans up after it', async () => {
    const log = [];
    const mount = (filled) => {
      filled.textContent = `in page: ${filled.isConnected}`;
      return () => log.push('unmount');
    };
    const counter = (refresh) => {
      let clicks = 0;
      const click = () => refresh(clicks++);
      return {
        render: (tex) => h('button', {}, [`${tex} ${clicks} `, h('i', {}, [], { mount })], { on: { click } }),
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

  it('escapes text and attributes on a server', () => {
    const components = { em: (props) => element('u', { children: props.children }, server) };
    serve({ text: '- [x] *a \\<b> &amp;lt;* `<img>` [c](/d "\\"><img>")', components });
    expect(find('u').textContent).toBe('a <b> &lt;');
    expect(find('code').textContent).toBe('<img>');
    expect(find('a').title).toBe('"><img>');
    expect(find('input').checked).toBe(true);
    expect(find('img')).toBeNull();
  });

  it('takes over the elements of a half-finished text from the server, and goes on', async () => {
    const start = '# Title\n\n```js\nlet a\n```\n\n- *b* c **d';
    const propsFor = (side) => ({
      text: start,
      streaming: true,
      components: { em: (props) => element('u', { children: side.untrack(() => props.children) }, side) },
    });
    serve(propsFor(server));
    const served = [...host.querySelectorAll('*')];
    const set = await show(propsFor(solid), { start: solid.hydrate });
    await set({ text: `${start}one** e\n- f` });
    expect(served.filter((node) => !node.isConnected)).toEqual([]);
    expect([...host.querySelectorAll('li')].map((item) => item.textContent)).toEqual(['b c done e', 'f']);
    expect(host.querySelectorAll('h1')).toHaveLength(1);
  });
});
