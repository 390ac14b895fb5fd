// Calls that wait for the user's approval. What they share with an agent's is tested in approvals.test.ts.
import { MemoryConversationStore, MemoryStreamStore, ServerAgent, shareResults } from '@rillmark/chat-server';
import { tool, validateUIMessages } from 'ai';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { openAgent, rowsOf } from './support/agents.ts';
import { callsOf, outputsIn, statusesOf } from './support/calls.ts';
import { chatWith, LOOK, lastSent, lookingWith } from './support/providers/chat.ts';
import { ANSWER, SOURCE, STAND_INS } from './support/providers/index.ts';
import { createSite, eventsOf, ID, refusalOf } from './support/site.ts';
import { answerWith, openChat, promptOf, reloaded } from './support/talk.ts';

const inputSchema = z.object({ sum: z.number() });

/** A chat that has paused at a payment of each sum. */
async function paused({ sums = [5], site: more = {}, chat: options = {}, pay = {} } = {}) {
  const execute = vi.fn(({ sum }) => `Paid ${sum}`);
  const siteOptions = {
    toolsets: { main: { pay: shareResults(tool({ inputSchema, execute, ...pay })) } },
    settings: { toolApproval: { pay: { type: 'user-approval', reason: 'It costs money' } } },
    conversation: new MemoryConversationStore(),
    store: new MemoryStreamStore(),
    ...more,
  };
  const site = createSite(siteOptions);
  const chat = openChat(site, { id: 'c', toolset: 'main', ...options });
  await callsOf(site.fast, chat.send('Q'), ...sums.map((sum) => ['pay', { sum }]));
  const { id } = chat.pendingApproval;
  const parentId = chat.messages[1].id.split('.')[0];
  const decide = (message = {}, rest = {}, headers = {}, where = site) =>
    where.post(
      '/conversations/c/messages',
      { parentId, message: { id, approved: true, ...message }, ...rest },
      headers,
    );
  return { site, siteOptions, chat, execute, id, decide };
}

test('a call pauses the reply and shows its arguments, and runs after a restart once it is approved', async () => {
  const [onFinish, onToolCall] = [vi.fn(), vi.fn()];
  const { siteOptions, chat, execute, id } = await paused({ chat: { onFinish } });
  const pendingApproval = {
    id,
    toolName: 'pay',
    args: { sum: 5 },
    reason: 'It costs money',
    toolCallId: chat.messages[1].toolCallId,
  };
  expect(chat.state).toMatchObject({ loading: false, status: 'idle', pendingApproval });
  expect([execute.mock.calls, onFinish.mock.calls, statusesOf(chat)]).toEqual([[], [], ['running']]);

  const restarted = createSite({ ...siteOptions, store: new MemoryStreamStore() });
  const later = await reloaded(restarted, 'c', { onFinish, onToolCall });
  expect(later.pendingApproval).toMatchObject(pendingApproval);
  const ended = later.approve(id);
  await expect.poll(() => later.loading).toBe(true);
  expect([later.pendingApproval, statusesOf(later).length]).toEqual([undefined, 1]);
  const call = await answerWith(restarted.fast, ended, 'Done');
  expect(promptOf(call)).toEqual(['user: Q', 'assistant: <tool-call>', 'tool: <tool-result>']);
  expect([outputsIn(call), execute.mock.calls.length, onFinish.mock.calls.length, onToolCall.mock.calls]).toEqual([
    ['Paid 5'],
    1,
    1,
    [],
  ]);
  for (const each of [later, await reloaded(restarted, 'c')]) {
    expect(rowsOf(each)).toEqual(['user Q', 'user approved', 'tool pay Paid 5', 'assistant Done']);
  }
});

test.each(Object.keys(STAND_INS))('%s takes a turn with an approved, a denied and an ignored call', async (name) => {
  const provider = await STAND_INS[name]();
  const { chat, ask } = chatWith(
    { provider },
    lookingWith(() => 'Seen', { needsApproval: true }),
  );
  provider.willAnswer({ calls: [...LOOK.calls, ...LOOK.calls] }, LOOK);
  await ask('Q');
  await chat.approve(chat.pendingApproval.id);
  expect([statusesOf(chat), provider.requests.length]).toEqual([['done', 'running'], 1]);
  await chat.deny(chat.pendingApproval.id, 'Once is enough');
  expect(lastSent(provider)).toMatch(/Seen.*Once is enough/);
  if (name === 'anthropic') expect(lastSent(provider)).toContain('"signature"');
  expect((await ask('Never mind')).content).toBe(ANSWER);
  expect([statusesOf(chat), provider.refusals]).toEqual([['done', 'failed', 'cancelled'], []]);
});

test('the sources from before the pause are on the answer after it', async () => {
  const site = createSite(lookingWith(() => 'Seen', { needsApproval: true }));
  const chat = openChat(site, { toolset: 'main' });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  call.part({ type: 'source', sourceType: 'url', id: 'found', ...SOURCE });
  call.callTool('look', {});
  call.finish('tool-calls');
  await ended;
  await answerWith(site.fast, chat.approve(chat.pendingApproval.id), 'A');
  for (const { messages } of [chat, await reloaded(site, chat.id)])
    expect(messages.at(-1).citations).toMatchObject([SOURCE]);
});

test("a decision without a reason is a message that the AI SDK's check takes", async () => {
  const { site, chat, id } = await paused();
  await answerWith(site.fast, chat.approve(id), 'A');
  const { messages } = await (await site.fetch('/api/chat/conversations/c/export')).json();
  expect(await validateUIMessages({ messages })).toHaveLength(4);
});

test('a new message denies it for good', async () => {
  const { site, chat, execute, decide } = await paused();
  const call = await answerWith(site.fast, chat.send('I approve'), 'A');
  expect(outputsIn(call)).toEqual(['The user went on without allowing this call.']);
  expect([chat.pendingApproval, statusesOf(chat), statusesOf(await reloaded(site, 'c'))]).toEqual([
    undefined,
    ['cancelled'],
    ['cancelled'],
  ]);
  expect(await refusalOf(decide())).toMatchObject({ code: 'not-found' });
  chat.revert();
  expect([chat.pendingApproval, execute.mock.calls]).toEqual([undefined, []]);
});

test('it runs once for two instances and any repetition, with the stored input, model and tools', async () => {
  const { site, siteOptions, execute, decide } = await paused();
  const other = createSite({ ...siteOptions, models: { fast: site.fast, smart: site.smart } });
  const forged = [
    { args: { sum: 999 }, input: { sum: 999 } },
    { model: 'smart', toolset: 'none' },
  ];
  const responses = await Promise.all([site, other].map((where) => decide(forged[0], forged[1], {}, where)));
  expect(responses.map(({ status }) => status).sort()).toEqual([200, 404]);
  const [{ messageId }] = await Promise.all([
    eventsOf(responses.find(({ ok }) => ok)),
    answerWith(site.fast, Promise.resolve(), 'A'),
  ]).then(([events]) => events);
  expect((await eventsOf(decide({}, { id: messageId }))).at(-1).type).toBe('finish');
  expect(execute.mock.calls.map(([input]) => input)).toEqual([{ sum: 5 }]);
});

test('it holds only for its owner, its route and its time, and takes no result', async () => {
  const { site, chat, execute, id, decide } = await paused({
    site: { agents: { main: new ServerAgent().addNode('n').addEdge('__start__', 'n') } },
  });
  const toAgent = site.post('/conversations/c/agent', {
    parentId: chat.messages[1].id.split('.')[0],
    message: { id, approved: true },
  });
  for (const request of [toAgent, decide({}, {}, { 'x-user': 'eve' }), decide({ id: ID })])
    expect((await request).status).toBe(404);
  expect(await refusalOf(decide({ result: { output: 'Paid' } }))).toMatchObject({ code: 'bad-request' });
  const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 60 * 60_000);
  await chat.approve(id);
  now.mockRestore();
  expect([chat.error.message, chat.pendingApproval, statusesOf(chat), execute.mock.calls]).toEqual([
    'This approval has expired',
    undefined,
    ['cancelled'],
    [],
  ]);
});

test("the tool gets what its schema made of the model's input, once", async () => {
  const schema = z.object({
    sum: z.number().transform((sum) => sum * 100),
    on: z
      .string()
      .transform((day) => new Date(day))
      .prefault('2027-01-01'),
  });
  const { site, chat, execute, id } = await paused({ pay: { inputSchema: schema } });
  expect(chat.pendingApproval.args).toEqual({ sum: 500, on: '2027-01-01T00:00:00.000Z' });
  await answerWith(site.fast, chat.approve(id), 'A');
  expect(execute.mock.calls[0][0]).toEqual({ sum: 500, on: new Date('2027-01-01') });
});

test("the app's policy may decide by itself, and is asked again after an approval", async () => {
  let isFrozen = false;
  const pay = ({ sum }) =>
    isFrozen || sum > 50 ? { type: 'denied', reason: 'Too much' } : sum > 1 ? 'user-approval' : 'approved';
  const { site, chat, execute, id } = await paused({ sums: [1, 99, 5], site: { settings: { toolApproval: { pay } } } });
  expect(statusesOf(chat)).toEqual(['done', 'failed', 'running']);
  isFrozen = true;
  const call = await answerWith(site.fast, chat.approve(id), 'A');
  expect([outputsIn(call), execute.mock.calls.length]).toEqual([['Paid 1', 'Too much', undefined], 1]);
  expect(statusesOf(chat)).toEqual(['done', 'failed', 'failed']);
});

test('a tool that its owner has lost meanwhile is not run', async () => {
  const { site, siteOptions, chat, execute, id } = await paused();
  siteOptions.toolsets.main = {};
  expect(outputsIn(await answerWith(site.fast, chat.approve(id), 'A'))).toEqual(['This tool is no longer offered.']);
  expect(execute).not.toHaveBeenCalled();
});

test('the steps before a pause count towards maxSteps', async () => {
  const { site, chat, id } = await paused({ chat: { maxSteps: 1 } });
  await chat.approve(id);
  expect([chat.messages.at(-1), site.fast.calls.length]).toMatchObject([
    { toolStatus: 'done', finishReason: 'tool-calls' },
    1,
  ]);
});

test('after a failure, retry goes on from the result, and regenerate asks anew on another branch', async () => {
  const { site, chat, execute, id } = await paused();
  const ended = chat.approve(id);
  (await site.fast.nextCall()).fail(new Error('Down'));
  await ended;
  expect(outputsIn(await answerWith(site.fast, chat.retry(), 'Done'))).toEqual(['Paid 5']);
  expect(rowsOf(chat)).toEqual(['user Q', 'user approved', 'tool pay Paid 5', 'assistant Done']);
  await callsOf(site.fast, chat.regenerate(), ['pay', { sum: 6 }]);
  await answerWith(site.fast, chat.deny(chat.pendingApproval.id), 'No');
  const [first] = chat.branches(chat.messages.at(-1).id);
  chat.switchBranch(first);
  expect([chat.messages.at(-1).content, execute.mock.calls.length, chat.revert()]).toEqual(['Done', 1, 'Q']);
});

test('an abort reaches the approved tool, and the model is told that it may have had its effect', async () => {
  const { site, chat, execute, id } = await paused();
  execute.mockReturnValue(new Promise(() => {}));
  chat.approve(id);
  await expect.poll(() => execute.mock.calls).toHaveLength(1);
  await chat.abort();
  expect(execute.mock.calls[0][1].abortSignal.aborted).toBe(true);
  expect(outputsIn(await answerWith(site.fast, chat.send('Well?'), 'A'))[0]).toContain('may or may not');
});

test.each(['send', 'continue'])(
  'after an abort and %s, a call that was still waiting is known not to have run',
  async (action) => {
    const { site, chat, execute, id } = await paused({ sums: [5, 6] });
    execute.mockReturnValue(new Promise(() => {}));
    chat.approve(id);
    await expect.poll(() => execute.mock.calls).toHaveLength(1);
    await chat.abort();
    const call = await answerWith(site.fast, action === 'send' ? chat.send('Well?') : chat.continue(), 'A');
    expect(outputsIn(call)).toEqual([expect.stringContaining('may or may not'), 'This call was not run.']);
  },
);

test('so is one whose step was aborted before it could ask', async () => {
  const tools = {
    pay: tool({ inputSchema, execute: () => 'Paid', needsApproval: true }),
    look: tool({ inputSchema, execute: vi.fn(() => new Promise(() => {})) }),
  };
  const site = createSite({ toolsets: { main: tools } });
  const chat = openChat(site, { toolset: 'main' });
  chat.send('Q');
  await callsOf(site.fast, undefined, ['pay', { sum: 5 }], ['look', { sum: 5 }]);
  await expect.poll(() => tools.look.execute.mock.calls).toHaveLength(1);
  await chat.abort();
  expect(outputsIn(await answerWith(site.fast, chat.send('Well?'), 'A'))[0]).toBe('This call was not run.');
});

describe('in an agent', () => {
  function paying() {
    const execute = vi.fn(() => 'Paid');
    const extractContext = vi.fn();
    const tools = {
      look: tool({ inputSchema, execute: () => 'Seen' }),
      pay: tool({ inputSchema, execute, needsApproval: true }),
    };
    const graph = new ServerAgent()
      .addNode('buy', { tools, extractContext })
      .addNode('thank')
      .addEdge('__start__', 'buy')
      .addEdge('buy', 'thank');
    return { graph, execute, extractContext };
  }

  async function pausedAgent() {
    const { graph, ...rest } = paying();
    const site = createSite({ agents: { graph }, limits: { hops: 2 } });
    const agent = openAgent(site);
    await callsOf(site.fast, agent.send('Q'), ['look', { sum: 1 }], ['pay', { sum: 5 }]);
    return { site, agent, ...rest };
  }

  test('the node goes on from its call, and then the graph', async () => {
    const { site, agent, extractContext } = await pausedAgent();
    const { id, toolName, args } = agent.pendingApproval;
    expect([agent.status, toolName, JSON.parse(args.input)]).toEqual(['awaiting-approval', 'pay', { sum: 5 }]);
    const ended = agent.approve(id);
    const call = await answerWith(site.fast, Promise.resolve(), 'Bought');
    await answerWith(site.fast, ended, 'Thanks');
    expect([promptOf(call).at(-1), outputsIn(call)]).toEqual(['tool: <tool-result>|<tool-result>', ['Seen', 'Paid']]);
    expect(extractContext.mock.calls).toMatchObject([
      [{ text: 'Bought', toolResults: [{ output: 'Seen' }, { output: 'Paid' }] }, {}],
    ]);
    expect(rowsOf(agent)).toEqual(['user Q', 'buy look', 'user approved', 'buy pay', 'buy Bought', 'thank Thanks']);
  });

  test("the settings of an agent's run hold for its nodes, under their own", async () => {
    const execute = vi.fn();
    const graph = new ServerAgent()
      .addNode('buy', { tools: { pay: tool({ inputSchema, execute }) } })
      .addEdge('__start__', 'buy');
    const settings = ({ kind }) => ({
      temperature: kind === 'node' ? 0 : 1,
      toolApproval: kind === 'agent' ? { pay: 'user-approval' } : undefined,
    });
    const site = createSite({ agents: { graph }, settings });
    const agent = openAgent(site);
    agent.send('Q');
    await callsOf(site.fast, undefined, ['pay', { sum: 5 }]);
    await expect.poll(() => agent.pendingApproval?.toolName).toBe('pay');
    expect([execute.mock.calls, site.fast.calls[0].options.temperature]).toEqual([[], 0]);
  });

  test('a stop denies the call, and ends the work', async () => {
    const { site, agent, execute } = await pausedAgent();
    await agent.stop();
    expect([agent.status, statusesOf(agent), execute.mock.calls, site.fast.calls.length]).toEqual([
      'idle',
      ['done', 'cancelled'],
      [],
      1,
    ]);
  });

  test('inside a tool it cannot ask, and says so', async () => {
    const { graph, execute } = paying();
    const site = createSite({ toolsets: { main: { shop: graph.asTool('') } } });
    const ended = openChat(site, { toolset: 'main' }).send('Q');
    await callsOf(site.fast, undefined, ['shop', { prompt: 'Buy' }]);
    await callsOf(site.fast, undefined, ['pay', { sum: 5 }]);
    expect(outputsIn(await answerWith(site.fast, ended, 'A'))[0]).toContain('needs approval');
    expect(execute).not.toHaveBeenCalled();
  });
});
