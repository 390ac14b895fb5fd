// @vitest-environment jsdom
import * as inReact from '@rillmark/chat/react';
import { useChat as bindChat, useConversations as bindList } from '@rillmark/chat/vue';
import * as react from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as svelte from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as vue from 'vue';
import { answerWith, openChat } from '../../chat-server/test/support/talk.ts';
import Conversation from './Conversation.svelte';
import { siteForJsdom } from './jsdom-site.ts';
import { loadSolid } from './load-solid.ts';

const lineOf = (items, messages, branches) =>
  `${items.length}:${messages.map(({ id, content }) => ` ${content}/${branches(id).length}`).join('')}`;

async function solidView(version) {
  const { solid, binding, show } = await loadSolid(version);
  return (target, options, expose) => {
    const [id, setId] = solid.createSignal('first');
    return solid.createRoot((unmount) => {
      const chat = binding.useChat(() => ({ ...options, id: id() }));
      const { items } = binding.useConversations(options);
      expose(chat);
      show(target, () => lineOf(items(), chat.messages(), chat.branches));
      return { unmount, setId };
    });
  };
}

/** Each shows the number of conversations and the messages of one, whose id can change. */
const VIEWS = {
  react(target, options, expose) {
    function View({ id }) {
      const chat = inReact.useChat({ ...options, id });
      const { items } = inReact.useConversations(options);
      react.useEffect(() => expose(chat));
      return lineOf(items, chat.messages, chat.branches);
    }
    const root = createRoot(target);
    const setId = (id) => root.render(react.createElement(react.StrictMode, null, react.createElement(View, { id })));
    setId('first');
    return { unmount: () => root.unmount(), setId };
  },
  vue(target, options, expose) {
    const id = vue.ref('first');
    const app = vue.createApp({
      setup() {
        const chat = bindChat(() => ({ ...options, id: id.value }));
        const { items } = bindList(options);
        expose(chat);
        return () => lineOf(items.value, chat.messages.value, chat.branches);
      },
    });
    app.mount(target);
    return { unmount: () => app.unmount(), setId: (value) => Object.assign(id, { value }) };
  },
  svelte(target, options, expose) {
    const state = new SvelteMap([['id', 'first']]);
    const app = svelte.mount(Conversation, {
      target,
      props: { options: () => ({ ...options, id: state.get('id') }), expose },
    });
    return { unmount: () => svelte.unmount(app), setId: (value) => state.set('id', value) };
  },
  'solid 2': await solidView('2'),
  'solid 1.9': await solidView('1.9'),
};

test.each(Object.entries(VIEWS))('%s loads, streams, and follows its id', async (_, mountView) => {
  const warnings = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const site = siteForJsdom();
  await answerWith(site.fast, openChat(site, { id: 'first' }).send('Q'), 'A');
  const target = document.createElement('div');
  const shows = (text) => expect.poll(() => target.textContent).toBe(text);
  const exposed = {};
  const view = mountView(target, { fetch: site.fetch }, (chat) => void Object.assign(exposed, { chat }));
  onTestFinished(view.unmount);
  await shows('1: Q/1 A/1');

  const { send, regenerate } = exposed.chat;
  regenerate();
  const call = await site.fast.nextCall();
  call.say('One');
  await shows('1: Q/1 One/2');
  view.setId('second');
  await shows('1:');
  await answerWith(site.fast, send('Other'), 'B');
  await shows('2: Other/1 B/1');
  view.setId('first');
  call.say(' two');
  await shows('2: Q/1 One two/2');
  call.finish();
  expect(warnings.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

/** Like a router's page, it waits for `loaded` once it has an id. */
function RoutedPage({ fetch, loaded, seen }) {
  const [id, setId] = react.useState();
  const chat = inReact.useChat({ fetch, id });
  react.useEffect(() => void Object.assign(seen, { chat, setId, id }));
  if (id) react.use(loaded);
  return null;
}

test('in React, a reply goes on while a transition brings its id back as the option', async () => {
  const site = siteForJsdom();
  const page = Promise.withResolvers();
  const seen = {};
  const root = createRoot(document.createElement('div'));
  onTestFinished(() => root.unmount());
  root.render(
    react.createElement(
      react.Suspense,
      null,
      react.createElement(RoutedPage, { fetch: site.fetch, loaded: page.promise, seen }),
    ),
  );
  await expect.poll(() => seen.chat).toBeDefined();
  const { id, send } = seen.chat;
  send('Q');
  const call = await site.fast.nextCall();
  react.startTransition(() => seen.setId(id));
  for (const text of ['a', 'aa', 'aaa']) {
    call.say('a');
    await expect.poll(() => seen.chat.messages[1]?.content).toBe(text);
  }
  page.resolve();
  await expect.poll(() => seen.id).toBe(id);
  expect(seen.chat).toMatchObject({ id, loading: true, messages: [{}, { content: 'aaa' }] });
  call.finish();
});

const Status = ({ fetch }) =>
  inReact.useChat({ fetch, id: 'c' }).status + inReact.useConversations({ fetch }).items.length;

test('a page that becomes visible catches up with another device, also in an empty conversation', async () => {
  const site = siteForJsdom();
  const chat = openChat(site, { id: 'c' });
  await chat.load();
  await answerWith(site.fast, site.post('/conversations/c/messages', { message: { text: 'Q' } }), 'A');
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(false);
  document.dispatchEvent(new Event('visibilitychange'));
  await expect.poll(() => chat.messages.map(({ content }) => content)).toEqual(['Q', 'A']);
});

test('a server render asks for nothing, and does not take the conversation for empty', () => {
  const fetch = vi.fn();
  expect([renderToString(react.createElement(Status, { fetch })), fetch.mock.calls]).toEqual(['restoring0', []]);
});
