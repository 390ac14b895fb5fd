// settings, beforeRun, onRunEnd and shareUsage.
import { Stream } from '@rillmark/chat';
import { ServerAgent } from '@rillmark/chat-server';
import { APICallError, tool } from 'ai';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { openAgent, publishing, reachApproval } from './support/agents.ts';
import { used } from './support/model.ts';
import { chatWith, LOOK, lookingWith } from './support/providers/chat.ts';
import { startAnthropic, startOpenAI } from './support/providers/index.ts';
import { createSite, eventsOf, ID, refusalOf } from './support/site.ts';
import { answerWith, beginReply, openChat, promptOf, reloaded } from './support/talk.ts';

const oneNode = (name, node = {}) => new ServerAgent().addNode(name, node).addEdge('__start__', name);
const look = tool({ inputSchema: z.object({}), execute: () => 1 });

async function step(model, usage, toolName?, input = {}) {
  const call = await model.nextCall();
  if (toolName) call.callTool(toolName, input);
  else call.say('Green tea');
  call.finish(toolName ? 'tool-calls' : 'stop', usage);
  return call;
}

/** Each way to a model, as its request. The conversation `c` has begun. */
const WAYS = {
  reply: (site) => site.post('/conversations/d/messages', { id: ID, message: { id: 'q', text: 'Hi' } }),
  "reply for the AI SDK's hook": (site) =>
    site.post('', { id: 'd', messages: [{ id: 'q', role: 'user', parts: [{ type: 'text', text: 'Hi' }] }] }),
  answer: (site) => site.start(),
  title: (site) => site.post('/conversations/c/title', { id: ID }),
  completion: (site) => site.post('/complete', { id: ID, text: 'Hi' }),
  agent: (site) => site.post('/conversations/d/agent', { id: ID, message: { id: 'q', text: 'Hi' } }),
};

describe.each(Object.entries(WAYS))('a %s', (name, request) => {
  const kind = name.split(' ')[0];

  async function begun() {
    const [beforeRun, onRunEnd] = [vi.fn(), vi.fn()];
    const settings = ({ owner }) => ({ temperature: 0.25, headers: { 'x-owner': owner } });
    const site = createSite({ beforeRun, onRunEnd, settings, agents: { main: oneNode('only') } });
    await answerWith(site.fast, openChat(site, { id: 'c' }).send('Hi'), 'A');
    vi.clearAllMocks();
    return { site, beforeRun, onRunEnd };
  }

  test('is refused with the words of the app, and leaves nothing behind', async () => {
    const { site, beforeRun, onRunEnd } = await begun();
    beforeRun.mockReturnValueOnce({ refuse: 'Come back tomorrow' }).mockRejectedValueOnce(new Error('secret'));
    expect(await refusalOf(request(site))).toEqual({ status: 403, code: 'forbidden', message: 'Come back tomorrow' });
    expect(await refusalOf(request(site))).toEqual({ status: 500, code: 'server', message: 'The server failed' });
    expect([
      site.fast.calls.length,
      onRunEnd.mock.calls,
      (await site.fetch('/api/chat/conversations/d')).status,
    ]).toEqual([1, [], 404]);
  });

  test('has the settings and the system text, and is counted once however often it is asked for', async () => {
    const { site, beforeRun, onRunEnd } = await begun();
    beforeRun.mockReturnValueOnce({ system: 'Be brief.' });
    const events = eventsOf(request(site));
    const { options } = await step(site.fast, used(7, 3));
    expect(JSON.stringify(await events)).not.toMatch(/usage|brief/);
    expect(options).toMatchObject({ temperature: 0.25, headers: { 'x-owner': 'ada' } });
    expect(options.prompt[0].content).toMatch(/Be brief\.$/);
    expect(beforeRun.mock.calls[0][0]).toMatchObject({ owner: 'ada', kind, question: 'Hi', model: 'fast' });

    beforeRun.mockReturnValue({ refuse: 'No' });
    expect((await eventsOf(request(site))).at(-1).type).toBe('finish');
    const usage = { inputTokens: 7, outputTokens: 3, totalTokens: 10, isEstimate: false };
    expect(onRunEnd.mock.calls).toMatchObject([[{ owner: 'ada', kind, finishReason: 'stop', usage }]]);
  });
});

describe('nodes', () => {
  test('of an agent inside a tool are asked about, have their settings, and count towards the run', async () => {
    const [beforeRun, onRunEnd] = [vi.fn(({ kind }) => ({ system: `For the ${kind}` })), vi.fn()];
    const settings = ({ node }) => ({ seed: node ? 2 : 1 });
    const site = createSite({
      beforeRun,
      onRunEnd,
      settings,
      toolsets: { main: { check: oneNode('inner').asTool('') } },
    });
    const ended = openChat(site, { id: 'c', toolset: 'main' }).send('Q');
    const outer = await step(site.fast, used(1, 10), 'check', { prompt: 'Is it so?' });
    const inner = await step(site.fast, used(2, 20));
    await step(site.fast, used(4, 40));
    await ended;
    expect([outer, inner].map((call) => [call.options.seed, promptOf(call)[0]])).toEqual([
      [1, 'system: For the reply'],
      [2, 'system: For the node'],
    ]);
    expect(beforeRun.mock.calls[1][0]).toMatchObject({
      kind: 'node',
      node: 'inner',
      question: 'Is it so?',
      conversationId: 'c',
    });
    expect(onRunEnd.mock.calls).toMatchObject([
      [{ usage: { inputTokens: 7, outputTokens: 70 }, steps: [{ modelId: 'puppet' }, {}, {}] }],
    ]);
  });

  test('can be refused one by one, and a refused approval is not used up', async () => {
    const { researcher, publisher, graph } = publishing();
    let refused: string | undefined;
    const site = createSite({
      agents: { graph },
      beforeRun: ({ kind }) => (kind === refused ? { refuse: 'Not now' } : undefined),
    });
    const agent = openAgent(site);
    const id = await reachApproval(agent, researcher);
    refused = 'agent';
    await agent.approve(id);
    expect(agent.state).toMatchObject({ error: { message: 'Not now' }, pendingApproval: { id } });
    refused = 'node';
    await agent.approve(id);
    expect([agent.messages.at(-1).error, publisher.calls]).toMatchObject([
      { code: 'forbidden', message: 'Not now' },
      [],
    ]);
  });
});

describe('usage', () => {
  test('is summed over steps and tries, and told before the reader hears of a failure', async () => {
    const onRunEnd = vi.fn();
    const site = createSite({ onRunEnd, shareUsage: true, toolsets: { main: { look } } });
    const chat = openChat(site, { toolset: 'main' });
    const ended = chat.send('Q');
    const failure = (statusCode) =>
      new APICallError({
        message: '',
        url: '',
        requestBodyValues: {},
        statusCode,
        responseHeaders: { 'retry-after': '0' },
      });
    await step(site.fast, used(1, 10), 'look');
    (await site.fast.nextCall()).fail(failure(429));
    await step(site.fast, used(2, 20), 'look');
    (await site.fast.nextCall()).fail(failure(401));
    await ended;
    const usage = { inputTokens: 3, outputTokens: 30, isEstimate: false };
    expect(onRunEnd.mock.calls).toMatchObject([[{ usage, error: { code: 'model' } }]]);
    for (const { messages } of [chat, await reloaded(site, chat.id)])
      expect(messages.at(-1).usage).toMatchObject(usage);
  });

  test.each([
    ['Anthropic, which has counted the prompt', startAnthropic, (sent) => sent],
    [
      'OpenAI, which has reported nothing',
      startOpenAI,
      (sent) => expect.toSatisfy((count) => count > sent / 2 && count < sent * 2),
    ],
  ])('is estimated after an abort, with %s', async (_, start, expected) => {
    const provider = await start();
    const onRunEnd = vi.fn();
    const { chat, ask } = chatWith({ provider }, { onRunEnd, shareUsage: true });
    const { usage } = await ask('tea '.repeat(100));
    provider.willAnswer({ text: 'tea '.repeat(200), hang: 'text' });
    const ended = chat.regenerate();
    await expect.poll(() => chat.messages[1].content).toHaveLength(400);
    await Promise.all([chat.abort(), ended]);
    expect(onRunEnd).toHaveBeenCalledTimes(2);
    const [run] = onRunEnd.mock.lastCall;
    expect(run).toMatchObject({
      finishReason: 'aborted',
      usage: { inputTokens: expected(usage.inputTokens), outputTokens: 104, isEstimate: true },
    });
    expect(chat.messages[1].usage).toEqual(run.usage);
  });

  test('of a step whose tool is still running counts after an abort', async () => {
    const onRunEnd = vi.fn();
    const execute = vi.fn(() => new Promise(() => {}));
    const site = createSite({ onRunEnd, ...lookingWith(execute) });
    const chat = openChat(site, { toolset: 'main' });
    chat.send('Q');
    await step(site.fast, used(5, 6), 'look');
    await expect.poll(() => execute.mock.calls).toHaveLength(1);
    await chat.abort();
    expect(onRunEnd.mock.calls).toMatchObject([[{ usage: { totalTokens: 11, isEstimate: false } }]]);
  });

  test.each([true, false])('reaches clients and the export only with shareUsage (%s)', async (shareUsage) => {
    const site = createSite({ shareUsage });
    const [chat, stream] = [openChat(site, { id: 'c' }), new Stream({ fetch: site.fetch })];
    for (const client of [chat, stream]) await Promise.all([client.send('Q'), step(site.fast, used(7, 3))]);
    const exported = await (await site.fetch('/api/chat/conversations/c/export')).json();
    const holders = [chat.messages[1], (await reloaded(site, 'c')).messages[1], stream, exported.messages[1].metadata];
    expect(holders.map(({ usage }) => usage?.totalTokens)).toEqual(Array(4).fill(shareUsage ? 10 : undefined));
  });

  test('an onRunEnd that fails or hangs does not harm the reply, and the host is told to wait for it', async () => {
    const billing = Promise.withResolvers();
    const work = [];
    const site = createSite({
      onRunEnd: () => billing.promise,
      waitUntil: (each) => work.push(each),
      limits: { leaseMs: 400 },
    });
    const chat = openChat(site);
    await answerWith(site.fast, chat.send('Q'), 'A');
    expect(await Promise.race([work[0], new Promise((resolve) => setImmediate(resolve, 'waiting'))])).toBe('waiting');
    billing.reject(new Error('No ledger'));
    await work[0];
    expect([chat.messages[1].finishReason, site.errors]).toMatchObject(['stop', [{ message: 'No ledger' }]]);
  });
});

describe('settings', () => {
  test("add to OpenAI's store: false or take its place, and can only lower the limit of tokens", async () => {
    const provider = await startOpenAI();
    const settings = vi.fn();
    const { ask } = chatWith({ provider }, { settings, limits: { outputTokens: 500 } });
    settings.mockReturnValueOnce({ providerOptions: { openai: { user: 'ada' } }, maxOutputTokens: 900 });
    settings.mockReturnValueOnce({ providerOptions: { openai: { store: true } }, maxOutputTokens: 100 });
    await ask('Q');
    await ask('Q2');
    // It has not stored the first reply, which is then sent whole.
    expect([provider.requests[0], provider.requests.at(-1)]).toMatchObject([
      { store: false, user: 'ada', max_output_tokens: 500 },
      { store: true, max_output_tokens: 100 },
    ]);
  });

  test("prepareStep sees the kit's messages, counts across tries, and may change the model, which is counted too", async () => {
    const [provider, second] = await Promise.all([startAnthropic(), startAnthropic()]);
    const seen = [];
    function prepareStep({ stepNumber, messages }) {
      seen.push([stepNumber, messages.at(-1).role]);
      return stepNumber > 0 ? { toolChoice: 'none' } : undefined;
    }
    const onRunEnd = vi.fn();
    const settings = vi
      .fn()
      .mockReturnValueOnce({ prepareStep })
      .mockReturnValue({ prepareStep: () => ({ model: second.model }) });
    const { chat, ask } = chatWith({ provider }, { settings, onRunEnd, ...lookingWith(() => 1) });
    provider.willAnswer(LOOK, { fail: 'overloaded' }, 'A');
    await ask('Q');
    expect(seen).toEqual([
      [0, 'user'],
      [1, 'tool'],
      [1, 'tool'],
    ]);
    expect(provider.requests.map(({ tool_choice }) => tool_choice?.type === 'auto')).toEqual([true, false, false]);
    await chat.regenerate();
    expect([second.requests.length, onRunEnd.mock.lastCall[0].usage.outputTokens]).toEqual([1, 20]);
  });

  test('a toolChoice does not reach a call that has no tools', async () => {
    const site = createSite({ settings: { toolChoice: 'required' } });
    const chat = openChat(site);
    const { ended, call } = await beginReply(site.fast, chat);
    call.finish();
    await ended;
    expect([call.options.toolChoice?.type, chat.error]).toEqual(['auto', undefined]);
  });
});

test.each([{ data: { node: 1 } }, { data: { 'a b': 1 } }, { citations: [{ url: '/a' }] }])(
  'beforeRun cannot give %j',
  async (added) => {
    const site = createSite({ beforeRun: () => added });
    expect(await refusalOf(site.start())).toMatchObject({ status: 500 });
    expect(site.errors).toMatchObject([{ name: 'TypeError', message: expect.stringContaining("beforeRun's") }]);
  },
);
