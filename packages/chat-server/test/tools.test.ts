import { toolResultOf } from '@rillmark/chat';
import { MemoryConversationStore, shareResults } from '@rillmark/chat-server';
import { APICallError, tool, toolSearch } from 'ai';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createSite } from './support/site.ts';
import { answerWith, openChat, promptOf, reloaded } from './support/talk.ts';

const inputSchema = z.object({ city: z.string() });
const giving = (execute) => tool({ inputSchema, execute });
const throwing = giving(() => Promise.reject(new Error('secret failure')));

/** A chat whose toolset is `tools`, and all that the server has sent it. */
function chatWith(tools, options = {}, siteOptions = {}) {
  const site = createSite({ toolsets: { main: tools }, ...siteOptions });
  const bodies = [];
  const fetch = async (url, init) => {
    const response = await site.fetch(url, init);
    bodies.push(response.clone().text());
    return response;
  };
  const sent = async () => (await Promise.all(bodies)).join('');
  return { site, chat: openChat({ fetch }, { toolset: 'main', ...options }), sent, fetch };
}

async function callTools(site, ...names) {
  const call = await site.fast.nextCall();
  for (const name of names) call.callTool(name, { city: 'Oslo' }, `call-${name}`);
  call.finish('tool-calls');
  return call;
}

const resultsIn = ({ options }) =>
  options.prompt.flatMap(({ role, content }) => (role === 'tool' ? content.map(({ output }) => output.value) : []));

test('a tool runs on the server, between the messages of its reply', async () => {
  const onToolCall = vi.fn();
  const result = Promise.withResolvers();
  const { site, chat } = chatWith({ weather: shareResults(giving(() => result.promise)) }, { onToolCall });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  call.think('Hm');
  call.say('Looking');
  call.part({ type: 'tool-input-start', id: 'call', toolName: 'weather' });
  call.part({ type: 'tool-input-delta', id: 'call', delta: '{"city":"Os' });
  await expect.poll(() => chat.messages[2]).toMatchObject({ toolArgs: { city: 'Os' }, toolStatus: 'running' });
  expect(onToolCall).not.toHaveBeenCalled();
  call.callTool('weather', { city: 'Oslo' });
  call.finish('tool-calls');
  await expect.poll(() => onToolCall.mock.calls).toEqual([['weather', { city: 'Oslo' }]]);
  result.resolve({ degrees: 3 });
  await answerWith(site.fast, ended, 'Cold');

  const expected = [
    { role: 'user' },
    { role: 'assistant', reasoning: 'Hm', content: 'Looking', streaming: false },
    { role: 'tool', toolName: 'weather', toolArgs: { city: 'Oslo' }, toolStatus: 'done', content: '{"degrees":3}' },
    { role: 'assistant', content: 'Cold', finishReason: 'stop' },
  ];
  expect(chat.messages).toMatchObject(expected);
  const again = await reloaded(site, chat.id, { onToolCall });
  expect(again.messages).toMatchObject(expected);
  expect(again.messages.map(({ id }) => id)).toEqual(chat.messages.map(({ id }) => id));
  expect(onToolCall).toHaveBeenCalledOnce();
  expect(promptOf(await answerWith(site.fast, chat.send('Q2'), 'A'))).toEqual([
    'user: Q',
    'assistant: Hm|Looking|<tool-call>',
    'tool: <tool-result>',
    'assistant: Cold',
    'user: Q2',
  ]);
});

test("results, error texts and a provider's metadata reach the model, and no client", async () => {
  const tools = { hidden: giving(() => 'secret result'), fails: throwing, failsToo: shareResults(throwing) };
  const { site, chat, sent, fetch } = chatWith(tools);
  const ended = chat.send('Q');
  await callTools(site, 'hidden', 'fails', 'failsToo');
  const last = await site.fast.nextCall();
  const providerMetadata = { test: { signature: 'secret signature' } };
  last.part({ type: 'reasoning-start', id: 'r' });
  last.part({ type: 'reasoning-end', id: 'r', providerMetadata });
  last.say('A');
  last.finish();
  await ended;
  expect(chat.messages.slice(1, 4).map(({ toolStatus, content }) => [toolStatus, content])).toEqual([
    ['done', ''],
    ['failed', 'The tool failed'],
    ['failed', 'The tool failed'],
  ]);
  const next = await answerWith(site.fast, chat.send('Q2'), 'A');
  expect(resultsIn(next)).toEqual(['secret result', 'Error: secret failure', 'Error: secret failure']);
  expect(next.options.prompt.at(-2).content[0].providerOptions).toEqual(providerMetadata);
  for (const path of [`conversations/${chat.id}`, `conversations/${chat.id}/export`, `${chat.id}/messages`]) {
    expect((await fetch(`/api/chat/${path}`)).status).toBe(200);
  }
  expect(await sent()).not.toContain('secret');
  expect(site.errors.map(({ message }) => message)).toEqual(['secret failure', 'secret failure']);
});

test('a tool can share its errors too', async () => {
  const { site, chat } = chatWith({ fails: shareResults(throwing, { errors: true }) });
  const ended = chat.send('Q');
  await callTools(site, 'fails');
  await answerWith(site.fast, ended, 'A');
  for (const { messages } of [chat, await reloaded(site, chat.id)]) expect(messages[1].content).toBe('secret failure');
});

test("without a toolset there are no tools, and a client names only its owner's", async () => {
  const execute = vi.fn();
  const site = createSite({ toolsets: (owner) => (owner === 'ada' ? { main: { run: giving(execute) } } : {}) });
  const chat = openChat(site);
  const ended = chat.send('Q');
  expect((await callTools(site, 'run')).options.tools).toBeUndefined();
  await answerWith(site.fast, ended, 'A');
  expect([chat.messages[1].toolStatus, execute.mock.calls]).toEqual(['failed', []]);

  for (const options of [
    { toolset: 'other' },
    { toolset: 'constructor' },
    { toolset: 'main', headers: { 'x-user': 'bob' } },
  ]) {
    const refused = openChat(site, options);
    await refused.send('Q');
    expect(refused.error).toMatchObject({ code: 'bad-request', message: expect.stringContaining('"toolset"') });
  }
});

test.each([
  [undefined, undefined, 5],
  [2, undefined, 2],
  [50, undefined, 5],
  [undefined, 7, 7],
])('with maxSteps %s and the limit %s, the model is asked %s times', async (maxSteps, limit, steps) => {
  const { site, chat } = chatWith({ again: giving(() => 1) }, { maxSteps }, { limits: { maxSteps: limit } });
  const ended = chat.send('Q');
  for (let step = 0; step < steps; step++) await callTools(site, 'again');
  await ended;
  expect([site.fast.calls.length, chat.messages.length, chat.messages.at(-1).finishReason]).toEqual([
    steps,
    steps + 1,
    'tool-calls',
  ]);
});

test.each([
  ['in its input', (call) => call.part({ type: 'tool-input-start', id: 'call', toolName: 'slow' }), []],
  [
    'while it runs',
    (call) => [call.callTool('slow', { city: 'Oslo' }), call.finish('tool-calls')],
    ['assistant: Hm|<tool-call>', 'tool: <tool-result>'],
  ],
])('a call that is cut off %s does not break the next turn', async (_, start, between) => {
  const signals = [];
  const { site, chat } = chatWith({
    slow: giving((_, { abortSignal }) => new Promise(() => signals.push(abortSignal))),
  });
  chat.send('Q');
  const call = await site.fast.nextCall();
  call.think('Hm');
  start(call);
  await expect.poll(() => [chat.messages[2]?.toolStatus, signals.length]).toEqual(['running', between.length / 2]);
  await chat.abort();
  const next = await answerWith(site.fast, chat.send('Q2'), 'A');
  expect(promptOf(next)).toEqual(['user: Q', ...between, 'assistant: (I did not get to answer.)', 'user: Q2']);
  expect(signals.filter(({ aborted }) => !aborted)).toEqual([]);
  for (const { messages } of [chat, await reloaded(site, chat.id)]) {
    expect(messages[2]).toMatchObject({ toolStatus: 'cancelled', finishReason: 'aborted' });
  }
});

test('input that is not JSON fails its call, and goes back to the model as an object', async () => {
  const { site, chat } = chatWith({ weather: giving(() => 1) });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  call.part({ type: 'tool-call', toolCallId: 'call', toolName: 'weather', input: '{"city' });
  call.finish('tool-calls');
  await answerWith(site.fast, ended, 'Sorry');
  expect(chat.messages[1].toolStatus).toBe('failed');
  const next = await answerWith(site.fast, chat.send('Q2'), 'A');
  expect(next.options.prompt[1].content[0].input).toEqual({});
  expect(resultsIn(next)).toEqual([expect.stringContaining('Invalid input')]);
});

test('a tool without execute that the page does not name is not run', async () => {
  const execute = vi.fn();
  const { site, chat } = chatWith({ pay: tool({ inputSchema }) }, { tools: { other: execute } });
  const ended = chat.send('Q');
  await callTools(site, 'pay');
  await ended;
  expect(resultsIn(await answerWith(site.fast, chat.send('I approve'), 'A'))).toEqual(['This call was not run.']);
  expect([chat.messages[1].toolStatus, execute.mock.calls]).toEqual(['cancelled', []]);
});

test('what toModelOutput leaves out is not stored, and no later turn sees it, with the tool or without', async () => {
  const conversation = new MemoryConversationStore();
  const image = (data) => ({ type: 'file', mediaType: 'image/png', data });
  const user = tool({
    inputSchema,
    execute: () => ({ at: new Date(0), password: 'secret' }),
    toModelOutput: async ({ output }) => ({
      type: 'content',
      value: [
        { type: 'text', text: output.at.toISOString() },
        image({ type: 'data', data: Buffer.of(1, 2, 3) }),
        image({ type: 'url', url: new URL('https://files.test/a.png') }),
      ],
    }),
  });
  const { site, chat } = chatWith({ user }, {}, { conversation });
  // So that the AI SDK does not fetch it.
  site.fast.supportedUrls = { 'image/*': [/^https:/] };
  const ended = chat.send('Q');
  await callTools(site, 'user');
  await answerWith(site.fast, ended, 'A');
  for (const sender of [chat, openChat(site, { id: chat.id })]) {
    expect(resultsIn(await answerWith(site.fast, sender.send('Next'), 'A'))).toMatchObject([
      [{ text: '1970-01-01T00:00:00.000Z' }, { data: { data: 'AQID' } }, { data: { url: expect.any(URL) } }],
    ]);
  }
  expect(JSON.stringify(await conversation.messages({ owner: 'ada', id: chat.id }))).not.toContain('secret');
});

test('a name that the model has made up goes back as one that providers take', async () => {
  const { site, chat } = chatWith({ weather: giving(() => 1) });
  const ended = chat.send('Q');
  await callTools(site, 'all.at once');
  await answerWith(site.fast, ended, 'Sorry');
  const { prompt } = (await answerWith(site.fast, chat.send('Q2'), 'A')).options;
  expect(prompt.slice(1, 3).map(({ content }) => content[0].toolName)).toEqual(['all_at_once', 'all_at_once']);
});

test('a tool that had run when an abort came too late is shown as done', async () => {
  const site = createSite({ toolsets: { main: { pay: giving(() => 1) } } });
  const opened = Promise.withResolvers();
  // The reply's events never arrive.
  const fetch = async (url, init) => {
    const response = await site.fetch(url, init);
    if (!url.endsWith('/messages')) return response;
    opened.resolve(response.text());
    return new Response(new ReadableStream(), response);
  };
  const chat = openChat({ fetch }, { toolset: 'main' });
  chat.send('Q');
  await callTools(site, 'pay');
  await answerWith(site.fast, opened.promise, 'Paid');
  await chat.abort();
  expect(chat.messages).toMatchObject([{}, { toolStatus: 'done' }, { content: 'Paid', finishReason: 'stop' }]);
});

test('two calls with one id each get their own result', async () => {
  const { site, chat } = chatWith({ echo: giving(({ city }) => city) });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  for (const city of ['Oslo', 'Rome']) {
    call.part({ type: 'tool-input-start', id: '0', toolName: 'echo' });
    call.callTool('echo', { city }, '0');
  }
  call.finish('tool-calls');
  expect(resultsIn(await answerWith(site.fast, ended, 'A'))).toEqual(['Oslo', 'Rome']);
  expect(chat.messages.map(({ toolStatus }) => toolStatus)).toEqual([undefined, 'done', 'done', undefined]);
});

test("a model's files and own items go back to it in the next step", async () => {
  const { site, chat } = chatWith({ weather: giving(() => 1) });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  call.part({ type: 'custom', kind: 'test.compaction' });
  call.think('Hm');
  call.part({ type: 'file', mediaType: 'image/png', data: { type: 'data', data: 'AQID' } });
  call.callTool('weather', { city: 'Oslo' });
  call.finish('tool-calls');
  expect(promptOf(await answerWith(site.fast, ended, 'A'))[1]).toBe('assistant: <custom>|Hm|<file>|<tool-call>');
});

test('a tool that a search has found is still there after a retry', async () => {
  const { site, chat } = chatWith({ search: toolSearch(), weather: { ...giving(() => 'Cold'), deferLoading: true } });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  const limited = {
    message: '',
    url: '',
    requestBodyValues: {},
    statusCode: 429,
    responseHeaders: { 'retry-after': '0' },
  };
  vi.spyOn(site.fast, 'doStream').mockRejectedValueOnce(new APICallError(limited));
  call.callTool('search', { query: 'weather' });
  call.finish('tool-calls');
  await callTools(site, 'weather');
  expect(resultsIn(await answerWith(site.fast, ended, 'A')).at(-1)).toBe('Cold');
});

test("a shared result is a value, from a generator's first yield on, unless it is hidden or cut", async () => {
  const last = Promise.withResolvers();
  const counting = giving(async function* () {
    yield { done: 1 };
    yield await last.promise;
  });
  const tools = {
    count: shareResults(counting),
    hidden: giving(() => 1),
    long: shareResults(giving(() => ['a'.repeat(3000)])),
  };
  const { site, chat } = chatWith(tools, {}, { limits: { toolResultCharacters: 100 } });
  const ended = chat.send('Q');
  await callTools(site, 'count', 'hidden', 'long');
  await expect.poll(() => chat.messages[1]).toMatchObject({ toolStatus: 'running', toolResult: { done: 1 } });
  last.resolve({ done: 2 });
  await answerWith(site.fast, ended, 'A');
  for (const { messages } of [chat, await reloaded(site, chat.id)]) {
    expect(messages.slice(1, 4).map(toolResultOf)).toEqual([
      { name: 'count', result: { done: 2 } },
      undefined,
      undefined,
    ]);
  }
});
