// Sources, files and data: live, after a reload, in the export, and in later prompts.
import { readFileSync } from 'node:fs';
import { Stream } from '@rillmark/chat';
import { MemoryConversationStore, ServerAgent } from '@rillmark/chat-server';
import { DefaultChatTransport, readUIMessageStream, tool, validateUIMessages } from 'ai';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openAgent } from './support/agents.ts';
import { outputsIn } from './support/calls.ts';
import { addition } from './support/conversation-suite.ts';
import { chatWith, LOOK, lastSent, lookingWith } from './support/providers/chat.ts';
import { COMPACTED, SOURCE, STAND_INS, startGoogle } from './support/providers/index.ts';
import { createSite, refusalOf } from './support/site.ts';
import { answerWith, openChat, promptOf, reloaded } from './support/talk.ts';

const HANDBOOK = { id: '1', url: '/handbook#tea', title: 'Handbook', snippet: 'Two minutes' };
const adding = { beforeRun: () => ({ citations: [HANDBOOK], data: { ticket: { id: 7 }, none: null } }) };
const bytesAt = async (site, url, init?) => [...(await (await site.fetch(url, init)).bytes())];
const passagesIn = ({ content, citations }) =>
  citations.map(({ url, offsets = [] }) => [url, ...offsets.map(({ start, end }) => content.slice(start, end))]);

describe('citations', () => {
  test.each(['anthropic', 'openai', 'google'])('of %s point into the text of their own message', async (name) => {
    const provider = await STAND_INS[name]();
    const { site, chat, ask } = chatWith(
      { provider },
      lookingWith(() => 1),
    );
    const cite = 'two 🍵 minutes';
    provider.willAnswer({ ...LOOK, text: 'Let me look.' }, { text: `🍵 Thé 緑茶 takes ${cite}, no more.`, cite });
    await ask('Q');
    for (const { messages } of [chat, await reloaded(site, chat.id)]) {
      expect(passagesIn(messages[1])).toEqual([[SOURCE.url]]);
      expect(passagesIn(messages[3])).toEqual([[SOURCE.url, cite]]);
      expect(messages[3].citations[0]).toMatchObject({ id: SOURCE.url, ...SOURCE });
    }
    expect(await (await site.fetch(`/api/chat/conversations/${chat.id}`)).text()).not.toContain('encrypted');
    await ask('Q2');
    expect(provider.refusals).toEqual([]);
  });

  test("Google's point at the right one of two equal passages", async () => {
    const provider = await startGoogle();
    provider.willAnswer({ text: '緑茶: Yes. Tea: Yes.', cite: 'Yes.' });
    const { citations } = await chatWith({ provider }).ask('Q');
    expect(citations[0].offsets).toEqual([{ start: 14, end: 18 }]);
  });

  test("a model's are bounded, lead only to the web, and are the same list from one delta to the next", async () => {
    const site = createSite();
    const chat = openChat(site);
    const ended = chat.send('Q');
    const call = await site.fast.nextCall();
    const source = (url, title?) => ({ type: 'source', sourceType: 'url', id: crypto.randomUUID(), url, title });
    for (const each of [source('javascript:alert(1)', 'Bad'), source(SOURCE.url, 'a'.repeat(999)), source(SOURCE.url)])
      call.part(each);
    call.say('One');
    await expect.poll(() => chat.messages[1].content).toBe('One');
    const { citations } = chat.messages[1];
    expect(citations).toEqual([
      { id: 'document:Bad', title: 'Bad' },
      { id: SOURCE.url, url: SOURCE.url, title: 'a'.repeat(300) },
    ]);
    call.say(' two\n\n');
    await expect.poll(() => chat.messages[1].content).toContain('two');
    expect(chat.messages[1].citations).toBe(citations);
    call.part({ type: 'text-end', id: 't', citations: [{ source: source(SOURCE.url), startIndex: -5, endIndex: 99 }] });
    call.part({ type: 'finish', finishReason: { unified: 'stop' }, usage: { inputTokens: {}, outputTokens: {} } });
    call.close();
    await ended;
    expect(passagesIn(chat.messages[1])[1]).toEqual([SOURCE.url, 'One two']);
  });
});

describe("a model's files", () => {
  async function drawn(options = {}, mediaType = 'image/png') {
    const site = createSite(options);
    const chat = openChat(site, { id: 'c' });
    const ended = chat.send('Draw');
    const call = await site.fast.nextCall();
    call.draw('AQID', mediaType);
    return { site, chat, call, ended };
  }

  class Encrypting extends MemoryConversationStore {
    add = (key, added) => super.add(key, added);
  }

  test.each([
    ['a store that takes them', () => new MemoryConversationStore()],
    ['a store that has its own way to add files', () => new Encrypting()],
  ])('are served to their owner from their event on, exported and replayed, in %s', async (_, open) => {
    const { site, chat, call, ended } = await drawn({ conversation: open() });
    await expect.poll(() => chat.messages[1].attachments).toHaveLength(1);
    const { attachments } = chat.messages[1];
    expect(await bytesAt(site, attachments[0].url)).toEqual([1, 2, 3]);
    expect(await refusalOf(site.fetch(attachments[0].url, { headers: { 'x-user': 'eve' } }))).toMatchObject({
      status: 404,
    });
    const joining = openChat(site, { id: 'c' });
    const joined = joining.load();
    await expect.poll(() => joining.status).toBe('streaming');
    call.finish();
    await Promise.all([ended, joined]);
    for (const { messages } of [chat, joining, await reloaded(site, 'c')]) {
      expect(messages[1]).toMatchObject({ content: '', finishReason: 'stop', attachments });
    }
    const exported = await (await site.fetch('/api/chat/conversations/c/export')).json();
    expect(exported.messages[1].parts).toContainEqual({
      type: 'file',
      mediaType: 'image/png',
      url: 'data:image/png;base64,AQID',
    });
    const next = await answerWith(site.fast, chat.send('Like this', { attachments }), 'A');
    expect(promptOf(next)).toEqual(['user: Draw', 'assistant: <file>', 'user: <file>|Like this']);
    expect(next.options.prompt.slice(1).map(({ content }) => [...content[0].data.data])).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });

  test.each(['image/svg+xml', 'text/html', '"broken'])('are a download if they claim the type %s', async (type) => {
    const { site, chat, call, ended } = await drawn({}, type);
    call.finish();
    await ended;
    const { headers } = await site.fetch(chat.messages[1].attachments[0].url);
    expect(headers.get('content-type')).toBe('application/octet-stream');
    expect((await (await site.fetch('/api/chat/conversations/c/export')).json()).messages).toHaveLength(2);
  });

  test('end the reply at their limit, and those before it stay', async () => {
    const { site, chat, call, ended } = await drawn({ limits: { generatedBytes: 5 } });
    call.draw('BAUG');
    await ended;
    expect((await reloaded(site, 'c')).messages[1]).toMatchObject({ attachments: [{}], error: { code: 'too-long' } });
    expect(chat.error.message).toContain('5 bytes');
  });

  test('go back to Google, and as a note to another provider or to one that refuses them', async () => {
    const google = await startGoogle();
    const others = await Promise.all(['anthropic', 'openai', 'compatible'].map((name) => STAND_INS[name]()));
    const { ask } = chatWith({
      google,
      ...Object.fromEntries(others.map((each, at) => [`m${at}`, each])),
      plain: await startGoogle({ textOnly: true }),
    });
    google.willAnswer({ text: '', image: 'AQID' });
    await ask('Draw');
    await ask('Again');
    expect(lastSent(google)).toContain('"data":"AQID"');
    for (const [at, other] of others.entries()) {
      await ask('What was it?', { model: `m${at}` });
      expect(lastSent(other)).toContain('I made a file of the type image/png');
    }
    expect([google, ...others].flatMap(({ refusals }) => refusals)).toEqual([]);
    expect(await ask('And?', { model: 'plain' })).toMatchObject({ omitted: { turns: 0, files: 1 } });
  });
});

test.each(['anthropic', 'openai'])(
  'a compaction of %s is replayed to it alone, and is no part of the answer',
  async (name) => {
    const [provider, other] = await Promise.all([STAND_INS[name](), startGoogle()]);
    const { site, chat, ask } = chatWith({ provider, other });
    provider.willAnswer({ text: 'A', compact: true });
    expect((await ask('Q')).content).toBe('A');
    await ask('Q2');
    expect([lastSent(provider).includes('"type":"compaction"'), provider.refusals]).toEqual([true, []]);
    await ask('Q3', { model: 'other' });
    expect(lastSent(other)).not.toMatch(new RegExp(`compaction|${COMPACTED}`));
    expect(await (await site.fetch(`/api/chat/conversations/${chat.id}`)).text()).not.toContain('encrypted');
  },
);

describe('every reader gets every part', () => {
  const WHOLE = {
    data: { ticket: { id: 7 }, none: null },
    citations: [HANDBOOK],
    attachments: [{ mimeType: 'image/png' }],
  };

  async function answer(site, ended) {
    const call = await site.fast.nextCall();
    call.say('Two [1]');
    call.draw();
    call.finish();
    await ended;
  }

  test('a chat, with the time of each message', async () => {
    const site = createSite(adding);
    const chat = openChat(site);
    const before = Date.now();
    await answer(site, chat.send('Q'));
    for (const { messages } of [chat, await reloaded(site, chat.id)]) {
      expect(messages).toMatchObject([{ content: 'Q' }, { ...WHOLE, content: 'Two [1]', nodeId: undefined }]);
      for (const { createdAt } of messages) expect(createdAt).toBeGreaterThanOrEqual(before);
    }
    // Earlier releases of the client take a saved part that has `data` for an agent's node.
    const { messages } = await (await site.fetch(`/api/chat/conversations/${chat.id}`)).json();
    expect(messages[1].parts.filter((part) => 'data' in part)).toEqual([]);
  });

  test('an agent, on a handler that serves nothing else', async () => {
    const site = createSite({
      ...adding,
      routes: ['agents'],
      agents: { one: new ServerAgent().addNode('n').addEdge('__start__', 'n') },
    });
    const agent = openAgent(site, { id: 'c' });
    await answer(site, agent.send('Q'));
    const again = openAgent(site, { id: 'c' });
    await again.load();
    for (const { messages } of [agent, again]) expect(messages[1]).toMatchObject({ ...WHOLE, nodeId: 'n' });
    expect(await bytesAt(site, agent.messages[1].attachments[0].url)).toEqual([1, 2, 3]);
  });

  test("the export has the app's data once, as it was last given", async () => {
    const graph = new ServerAgent().addNode('n').addEdge('__start__', 'n');
    const site = createSite({ agents: { graph }, beforeRun: ({ kind }) => ({ data: { by: kind } }) });
    await answer(site, openAgent(site, { id: 'c' }).send('Q'));
    const { messages } = await (await site.fetch('/api/chat/conversations/c/export')).json();
    expect(messages[1].parts.filter(({ type }) => type === 'data-by')).toMatchObject([{ data: 'node' }]);
  });

  test('a single answer', async () => {
    const site = createSite(adding);
    const stream = new Stream({ fetch: site.fetch });
    await answer(site, stream.send('Q'));
    expect(stream.state).toMatchObject({
      ...WHOLE,
      text: 'Two [1]',
      attachments: [{ url: 'data:image/png;base64,AQID' }],
    });
  });

  test("the AI SDK's client, live and saved alike", async () => {
    const provider = await startGoogle();
    provider.willAnswer({ text: 'Two minutes', cite: 'Two', image: 'AQID' });
    const site = createSite({ ...adding, models: { main: provider.model }, shareUsage: true });
    const messages = [{ id: 'q', role: 'user', parts: [{ type: 'text', text: 'Q' }] }];
    const stream = await new DefaultChatTransport({ fetch: site.fetch }).sendMessages({ chatId: 'c', messages });
    const live = (await Array.fromAsync(readUIMessageStream({ stream, terminateOnError: true }))).at(-1);
    const [, saved] = await validateUIMessages({ messages: await (await site.fetch('/api/chat/c/messages')).json() });
    for (const { parts, metadata } of [live, saved]) {
      expect(
        parts.filter(({ type, text }) => type !== 'reasoning' && type !== 'step-start' && text !== ''),
      ).toMatchObject([
        { type: 'source-url', sourceId: '1', url: HANDBOOK.url },
        { type: 'data-ticket', data: { id: 7 } },
        { type: 'data-none', data: null },
        { type: 'text', citations: [{ source: SOURCE, startIndex: 0, endIndex: 3 }] },
        { type: 'file', url: `/api/chat/conversations/c/files/${live.id}/0` },
        { type: 'source-url', ...SOURCE },
      ]);
      expect(metadata).toMatchObject({ createdAt: expect.any(Number), usage: { outputTokens: 20 } });
    }
  });
});

describe('what a later release may add', () => {
  const UNKNOWN = [
    { type: 'hologram', text: 'Boo', data: null, toolCallId: 'x', state: 1 },
    { type: 'text-plus', id: 't', delta: 'Boo' },
  ];

  test('is passed over by the view and the prompt, and stays stored', async () => {
    const conversation = new MemoryConversationStore();
    const key = { owner: 'ada', id: 'c' };
    const parts = [{ type: 'step-start' }, ...UNKNOWN, { type: 'text', id: 't', text: 'A', state: 'done' }];
    const bodies = {
      q: { role: 'user', text: 'Q', files: [] },
      a: { role: 'assistant', parentId: 'q', parts, ending: { finishReason: 'aborted' } },
    };
    const messages = Object.entries(bodies).map(([id, body]) => ({
      id,
      body: JSON.stringify({ version: 1, ...body }),
    }));
    await conversation.add(key, addition(undefined, [], { messages }));
    const site = createSite({ conversation, limits: { promptTokens: 1000 } });
    const chat = await reloaded(site, 'c');
    expect(chat.messages.map(({ content }) => content)).toEqual(['Q', 'A']);
    await chat.rate('a', 'up');
    expect(promptOf(await answerWith(site.fast, chat.send('Q2'), 'A2'))).toEqual([
      'user: Q',
      'assistant: A',
      'user: Q2',
    ]);
    expect(JSON.parse((await conversation.message(key, 'a')).body)).toMatchObject({ parts, rating: 'up' });
  });

  test('is passed over by the client, in a saved reply and in its run', async () => {
    const parts = [{ type: 'text', id: 't', text: 'A', state: 'streaming' }, ...UNKNOWN];
    const saved = [
      { id: 'q', role: 'user', parts: [{ type: 'text', text: 'Q' }, ...UNKNOWN] },
      { id: 'a'.repeat(32), parentId: 'q', role: 'assistant', parts, metadata: { content: 'Boo' } },
    ];
    const events = [
      ...UNKNOWN,
      { type: 'data-new', data: 1, transient: true },
      { type: 'text-delta', id: 't', delta: 'B' },
      { type: 'finish' },
    ];
    const body = events.map((event) => `event: new\r\ndata: ${JSON.stringify(event)}\r\n\r\n`).join('');
    const fetch = async (url) =>
      url.includes('/runs/')
        ? new Response(body, { headers: { 'content-type': 'text/event-stream' } })
        : Response.json({ messages: saved, headId: saved[1].id, isWhole: true });
    const { messages } = await reloaded({ fetch }, 'c');
    expect(messages.map(({ content, data, nodeId }) => [content, data, nodeId].join(''))).toEqual(['Q', 'AB']);
  });
});

// Every later release must open this fixture: never write it again.
test('opens messages of version 1 with every kind of part, and goes on from their pause', async () => {
  const messages = JSON.parse(readFileSync(new URL('fixtures/parts-1.json', import.meta.url), 'utf8'));
  const conversation = new MemoryConversationStore();
  await conversation.add({ owner: 'ada', id: 'c' }, addition(undefined, [], { messages }));
  const pay = tool({
    inputSchema: z.object({ sum: z.number().transform((sum) => sum * 100) }),
    execute: ({ sum }) => `Paid ${sum}`,
  });
  const site = createSite({ conversation, shareUsage: true, toolsets: { main: { pay } } });
  const chat = await reloaded(site, 'c');
  const [, reply] = chat.messages;
  expect(reply).toMatchObject({
    content: '🍵 Sencha is green',
    data: { ticket: 7 },
    rating: 'up',
    usage: { totalTokens: 10 },
  });
  expect([passagesIn(reply), await bytesAt(site, reply.attachments[0].url)]).toEqual([
    [[undefined], [SOURCE.url, 'Sencha']],
    [1, 2, 3],
  ]);
  const call = await answerWith(site.fast, chat.approve(chat.pendingApproval.id), 'Done');
  expect(promptOf(call).slice(1, 4)).toEqual([
    'assistant: <custom>|<file>|🍵 Sencha is',
    expect.stringContaining('cut off'),
    'assistant:  green',
  ]);
  expect(outputsIn(call)).toEqual([expect.stringContaining('One will do'), 'Paid 200']);
});
