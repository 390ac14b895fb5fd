// @vitest-environment jsdom
import { useStream as useInReact } from '@rillmark/chat/react';
import { Stream as SvelteStream } from '@rillmark/chat/svelte';
import { useStream as bindInVue } from '@rillmark/chat/vue';
import { StreamMarkdown } from '@rillmark/react';
import * as react from 'react';
import { createRoot } from 'react-dom/client';
import * as svelte from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as vue from 'vue';
import { createSite } from '../../chat-server/test/support/site.ts';
import Answer from './Answer.svelte';
import { loadSolid } from './load-solid.ts';

async function solidView(version) {
  const { solid, binding, show } = await loadSolid(version);
  return (target, options, expose) => {
    const [model, setModel] = solid.createSignal('fast');
    return solid.createRoot((unmount) => {
      const stream = binding.useStream(() => ({ ...options, model: model() }));
      expose(stream);
      show(target, () => `${stream.status()} ${stream.model()} ${stream.text()}`);
      return { unmount, setOption: setModel };
    });
  };
}

/** Each shows "status model text", with a `model` option that can change. */
const VIEWS = {
  react(target, options, expose) {
    function View({ model }) {
      const stream = useInReact({ ...options, model });
      react.useEffect(() => expose(stream));
      return `${stream.status} ${stream.model} ${stream.text}`;
    }
    const root = createRoot(target);
    const render = (model) =>
      root.render(react.createElement(react.StrictMode, null, react.createElement(View, { model })));
    render('fast');
    return { unmount: () => root.unmount(), setOption: render };
  },
  vue(target, options, expose) {
    const model = vue.ref('fast');
    const app = vue.createApp({
      setup() {
        const stream = bindInVue(() => ({ ...options, model: model.value }));
        expose(stream);
        return () => `${stream.status.value} ${stream.model.value} ${stream.text.value}`;
      },
    });
    app.mount(target);
    return { unmount: () => app.unmount(), setOption: (value) => Object.assign(model, { value }) };
  },
  svelte(target, options, expose) {
    const state = new SvelteMap([['model', 'fast']]);
    const props = { options: () => ({ ...options, model: state.get('model') }), expose };
    const app = svelte.mount(Answer, { target, props });
    return { unmount: () => svelte.unmount(app), setOption: (value) => state.set('model', value) };
  },
  'solid 2': await solidView('2'),
  'solid 1.9': await solidView('1.9'),
};

afterEach(() => sessionStorage.clear());

describe.each(Object.entries(VIEWS))('%s', (_, mountView) => {
  async function show(site) {
    const target = document.createElement('div');
    const signals = [];
    const fetch = (url, { signal, ...init }) => signals.push(signal) && site.fetch(url, init);
    const view = { signals, shows: (text) => expect.poll(() => target.textContent).toBe(text) };
    const expose = (stream) => void Object.assign(view, { stream });
    Object.assign(view, mountView(target, { fetch, storageKey: 'answer' }, expose));
    await expect.poll(() => view.stream).toBeDefined();
    return view;
  }

  test('shows each state, with actions that work unbound', async () => {
    const warnings = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
    const site = createSite();
    const view = await show(site);
    const { send, stop, resume, abort, setModel } = view.stream;
    await view.shows('idle fast ');
    setModel('smart');
    send('Hi');
    const call = await site.smart.nextCall();
    call.say('One');
    await view.shows('streaming smart One');
    stop();
    call.say(' two');
    await view.shows('stopped smart One');
    resume();
    await view.shows('streaming smart One two');
    await abort();
    await view.shows('done smart One two');
    view.setOption('other');
    await view.shows('done other One two');
    view.unmount();
    expect(warnings.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test('lets go when it unmounts, and the next one goes on', async () => {
    const site = createSite();
    const first = await show(site);
    first.stream.send('Hi');
    const call = await site.fast.nextCall();
    call.say('One');
    await first.shows('streaming fast One');
    first.unmount();
    await expect.poll(() => first.signals.map(({ aborted }) => aborted)).toEqual([true]);

    const second = await show(site);
    call.say(' two');
    call.finish();
    await second.shows('done fast One two');
    expect([second.signals.length, site.fast.calls.length]).toEqual([1, 1]);
    second.unmount();
  });
});

test('in Vue, a value is current at once, only its own readers run again, and model can be written', async () => {
  const site = createSite();
  const { send, text, model, runId } = bindInVue({ fetch: (url, init) => site.fetch(url, { ...init, signal: null }) });
  const readId = vi.fn(() => runId.value);
  vue.watchEffect(readId);
  model.value = 'smart';
  const ended = send('Hi');
  await expect.poll(() => readId.mock.calls.length).toBe(2);
  const call = await site.smart.nextCall();
  call.say('One');
  call.finish();
  await ended;
  expect(text.value).toBe('One');
  await new Promise((resolve) => setTimeout(resolve, 150));
  expect(readId).toHaveBeenCalledTimes(2);
});

test('in Svelte, a stream can be made outside a component, and model can be written', () => {
  const stream = new SvelteStream();
  stream.model = 'smart';
  expect(stream.state.model).toBe('smart');
});

test('source shows text that looks like events as text, and shows all of it again after a remount', async () => {
  const site = createSite();
  const stream = new SvelteStream({ fetch: (url, init) => site.fetch(url, { ...init, signal: null }) });
  stream.send('Hi');
  const call = await site.fast.nextCall();
  const target = document.createElement('div');
  const root = createRoot(target);
  const answer = react.createElement(StreamMarkdown, { source: stream.source });
  root.render(answer);
  call.say('data: {"a":1}\n\nOne');
  await expect.poll(() => target.textContent).toMatch(/^data: {"a":1}\s*One$/);
  root.render(null);
  await expect.poll(() => target.textContent).toBe('');
  await new Promise((resolve) => setTimeout(resolve, 50));
  call.say(' two');
  call.finish();
  root.render(answer);
  await expect.poll(() => target.textContent).toMatch(/One two$/);
  root.unmount();
});
