import { AgentGraph, ServerAgent } from '@rillmark/chat-server';
import { jsonSchema, readUIMessageStream, streamText, tool } from 'ai';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openAgent, publishing, reachApproval, rowsOf } from './support/agents.ts';
import { puppetModel } from './support/model.ts';
import { createSite, eventsOf, refusalOf } from './support/site.ts';
import { answerWith, contentsOf, openChat, promptOf } from './support/talk.ts';

const search = tool({ inputSchema: jsonSchema({ type: 'object' }), execute: () => ({ secret: 42 }) });

function start(graph, options = {}, clientOptions = {}) {
  const site = createSite({ agents: { graph }, ...options });
  return { site, agent: openAgent(site, clientOptions) };
}

const oneNode = (node = {}, options = {}) =>
  new ServerAgent(options).addNode('only', node).addEdge('__start__', 'only');

async function reply(model, text: string) {
  return answerWith(model, Promise.resolve(), text);
}

async function callTool(model, name: string, input = {}) {
  const call = await model.nextCall();
  call.callTool(name, input);
  call.finish('tool-calls');
  return call;
}

describe('a graph', () => {
  test('runs its nodes in turn, each with its own prompt, model and tools', async () => {
    const [shared, own] = [puppetModel(), puppetModel()];
    const extractContext = vi.fn(({ toolResults }) => ({ found: toolResults[0].output.secret }));
    const onFinish = vi.fn();
    const graph = new ServerAgent({ model: shared, system: 'Be brief' })
      .addNode('research', { tools: { search }, extractContext })
      .addNode('write', { model: own, system: ({ found }) => `Write up ${found}` })
      .addEdge('__start__', 'research')
      .addEdge('research', 'write')
      .addEdge('write', '__end__');
    const { site, agent } = start(graph, {}, { onFinish });

    const ended = agent.send('Otters?');
    const first = await shared.nextCall();
    first.say('Let me look.');
    first.callTool('search', { q: 'otters' });
    first.finish('tool-calls');
    await expect.poll(() => [agent.status, agent.currentNode]).toEqual(['running', 'research']);
    await reply(shared, 'Notes');
    await expect.poll(() => agent.currentNode).toBe('write');
    const last = await answerWith(own, ended, 'Essay');

    expect(promptOf(first)).toEqual(['system: Be brief', 'user: Otters?']);
    expect(promptOf(last)).toEqual([
      'system: Write up 42',
      'user: Otters?',
      'assistant: Let me look.|<tool-call>',
      'tool: <tool-result>',
      'assistant: Notes',
      'user: (Go on with the next step, "write".)',
    ]);
    expect(last.options.tools).toBeUndefined();
    expect(extractContext.mock.calls).toEqual([
      [
        {
          text: 'Notes',
          finishReason: 'stop',
          toolResults: [{ toolName: 'search', input: { q: 'otters' }, output: { secret: 42 } }],
        },
        {},
      ],
    ]);
    const rows = ['user Otters?', 'research Let me look.', 'research search', 'research Notes', 'write Essay'];
    expect(rowsOf(agent)).toEqual(rows);
    expect(agent.state).toMatchObject({ status: 'idle', currentNode: undefined, error: undefined });
    expect(onFinish.mock.calls).toMatchObject([[{ content: 'Essay', nodeId: 'write' }, 'stop']]);

    const reloaded = openAgent(site, { id: agent.id });
    await reloaded.load();
    expect(rowsOf(reloaded)).toEqual(rows);
    expect(reloaded.messages.map(({ id }) => id)).toEqual(agent.messages.map(({ id }) => id));

    // The next message's prompt begins as the last one did, which lets a provider use its cache.
    reloaded.send('More');
    expect(promptOf(await shared.nextCall()).slice(1)).toEqual([
      ...promptOf(last).slice(1),
      'assistant: Essay',
      'user: More',
    ]);
    await reloaded.stop();
  });

  test('follows conditional edges by a context that grows, and takes in another graph', async () => {
    const model = puppetModel();
    const loop = new AgentGraph()
      .addNode('draft', { extractContext: (_, { drafts = 0 }) => ({ drafts: drafts + 1 }) })
      .addNode('review', { extractContext: async ({ text }) => ({ isGood: text === 'Good' }) })
      .addEdge('draft', 'review')
      .addConditionalEdges('review', async ({ isGood }) => (isGood ? 'sign' : 'draft'));
    const graph = new ServerAgent({ model })
      .use(loop)
      .addNode('sign', { system: (context) => JSON.stringify(context) })
      .addEdge('__start__', 'draft');
    const { agent } = start(graph);
    const ended = agent.send('Go');
    for (const text of ['One', 'Bad', 'Two', 'Good']) await reply(model, text);
    expect(promptOf(await answerWith(model, ended, 'Signed'))[0]).toBe('system: {"drafts":2,"isGood":true}');
    expect(rowsOf(agent)).toEqual(['user Go', 'draft One', 'review Bad', 'draft Two', 'review Good', 'sign Signed']);
  });

  test("uses the client's choice of model and system prompt only where it has none", async () => {
    const own = puppetModel();
    const site = createSite({
      system: { plain: 'Plain', pirate: 'Pirate' },
      agents: { open: oneNode(), fixed: oneNode({}, { model: own, system: 'Own' }) },
    });
    const choices = { model: 'smart', system: 'pirate' };
    expect(promptOf(await answerWith(site.smart, openAgent(site, choices).send('Q'), 'A'))[0]).toBe('system: Pirate');
    const fixed = openAgent(site, { ...choices, agent: 'fixed' });
    expect(promptOf(await answerWith(own, fixed.send('Q'), 'A'))[0]).toBe('system: Own');
    expect(fixed.messages[1].model).toBeUndefined();

    const unknown = openAgent(site, { agent: 'constructor' });
    await unknown.send('Q');
    expect(unknown.error).toMatchObject({ code: 'bad-request', message: expect.stringContaining('open, fixed') });
  });

  test.each([
    ['The agent has no edge from "__start__"', () => new ServerAgent().addNode('a')],
    ['The agent has no node "typo"', () => oneNode().addEdge('only', 'typo')],
    ['The agent has no node "ghost"', () => oneNode().addEdge('ghost', 'only')],
  ])('fails at its first use, before any model is asked: %s', async (message, make) => {
    const { site, agent } = start(make());
    await agent.send('Go');
    expect(agent.state).toMatchObject({ status: 'error', error: { code: 'server', message } });
    expect(site.errors).toMatchObject([{ message }]);
    expect(site.fast.calls).toEqual([]);
    expect(contentsOf(agent)).toEqual(['Go']);
  });

  test('refuses a name or an edge twice, and the reserved names', () => {
    expect(() => oneNode().addNode('only')).toThrow('There is a node "only" already');
    expect(() => oneNode().addConditionalEdges('__start__', () => 'only')).toThrow('an edge from "__start__" already');
    expect(() => oneNode().addNode('__end__')).toThrow('cannot be named "__end__"');
    expect(() => oneNode().use({})).toThrow('neither a ServerAgent nor an AgentGraph');
  });

  const throwing = () => Promise.reject(new Error('password'));
  test.each([
    ['The agent has no node "no where"', () => oneNode().addConditionalEdges('only', () => 'no\nwhere')],
    ['The agent has no node "undefined"', () => oneNode().addConditionalEdges('only', () => undefined)],
    ['The agent failed at "only"', () => oneNode().addConditionalEdges('only', throwing)],
    ['The agent failed at "only"', () => oneNode({ extractContext: throwing })],
    ['The agent failed at "only"', () => oneNode({ extractContext: () => ({ big: 1n }) })],
  ])('keeps its text when one of its functions fails: %s', async (message, make) => {
    const { site, agent } = start(make());
    await answerWith(site.fast, agent.send('Go'), 'Said');
    expect(agent.state).toMatchObject({ status: 'error', error: { code: 'server', message } });
    expect(rowsOf(agent)).toEqual(['user Go', 'only Said']);
    expect(site.errors).toHaveLength(1);
  });

  test("routes by the user's text at the start, and drops a value that is extracted as undefined", async () => {
    const graph = new ServerAgent()
      .addNode('check', { extractContext: ({ text }) => ({ problem: text === 'Fine' ? undefined : text }) })
      .addConditionalEdges('__start__', (_, { input }) => input)
      .addConditionalEdges('check', ({ problem }) => (problem ? 'check' : '__end__'));
    const { site, agent } = start(graph);
    const ended = agent.send('check');
    await reply(site.fast, 'Typo');
    await answerWith(site.fast, ended, 'Fine');
    expect(rowsOf(agent)).toEqual(['user check', 'check Typo', 'check Fine']);
  });

  test('shows the failure of a node that has said nothing on a row of its own', async () => {
    const { site, agent } = start(oneNode().addNode('next').addEdge('only', 'next'));
    const ended = agent.send('Go');
    await reply(site.fast, 'Good');
    const call = await site.fast.nextCall();
    await expect.poll(() => agent.currentNode).toBe('next');
    call.fail(new Error('Overloaded'));
    await ended;
    expect(agent.messages.slice(1).map(({ nodeId, error }) => [nodeId, error?.code])).toEqual([
      ['only', undefined],
      ['next', 'model'],
    ]);
  });

  test('just after a reload, is not cut off by a message, which is kept, but is by a stop', async () => {
    const { site, agent } = start(oneNode());
    const ended = agent.send('Go');
    const call = await site.fast.nextCall();
    const hasty = openAgent(site, { id: agent.id });
    await hasty.send('Next');
    expect(hasty.messages.at(-1)).toMatchObject({ content: 'Next', error: { code: 'too-many-runs' } });
    expect(call.options.abortSignal.aborted).toBe(false);

    const loading = openAgent(site, { id: agent.id });
    await Promise.all([loading.load(), loading.stop(), ended]);
    expect(call.options.abortSignal.aborted).toBe(true);
    await answerWith(site.fast, hasty.retry(), 'Now');
    expect(contentsOf(hasty)).toEqual(['Go', '', 'Next', 'Now']);
  });

  test('ends a loop at the hop limit', async () => {
    const { site, agent } = start(oneNode().addEdge('only', 'only'), { limits: { hops: 3 } });
    const ended = agent.send('Go');
    for (const text of ['1', '2', '3']) await reply(site.fast, text);
    await ended;
    expect(agent.error).toMatchObject({ code: 'too-many-hops', message: expect.stringContaining('3 nodes') });
    expect(contentsOf(agent)).toEqual(['Go', '1', '2', '3']);
    expect(site.fast.calls).toHaveLength(3);
  });

  test('gives no node a prompt that ends in an answer, also after one that said nothing or ran out of steps', async () => {
    const graph = oneNode({ tools: { search } }).addNode('b').addNode('c').addEdge('only', 'b').addEdge('b', 'c');
    const { site, agent } = start(graph, { limits: { maxSteps: 1 } });
    const ended = agent.send('Go');
    await callTool(site.fast, 'search');
    const second = await site.fast.nextCall();
    second.finish();
    const third = await answerWith(site.fast, ended, 'End');
    expect(second.options.prompt.map(({ role }) => role)).toEqual(['user', 'assistant', 'tool', 'assistant', 'user']);
    expect(third.options.prompt).toEqual(second.options.prompt);
  });

  test('is joined in the middle of a node after a reload, and stopped from there', async () => {
    const { researcher, publisher, graph } = publishing();
    const { site, agent } = start(graph);
    const ended = agent.send('Go');
    const call = await researcher.nextCall();
    call.say('Half');
    const reloaded = openAgent(site, { id: agent.id });
    reloaded.load();
    await expect
      .poll(() => [reloaded.currentNode, ...rowsOf(reloaded)])
      .toEqual(['research', 'user Go', 'research Half']);
    await reloaded.stop();
    await ended;
    expect(call.options.abortSignal.aborted).toBe(true);
    for (const tab of [agent, reloaded]) {
      expect(tab.state).toMatchObject({ status: 'idle', currentNode: undefined, pendingApproval: undefined });
      expect(tab.messages[1]).toMatchObject({ content: 'Half', finishReason: 'aborted' });
    }
    expect(publisher.calls).toEqual([]);
  });

  test("sends events that the AI SDK's own client reads", async () => {
    const { researcher, graph } = publishing();
    const { site } = start(graph);
    const response = site.post('/conversations/c/agent', { message: { text: 'Go' } });
    await reply(researcher, 'Otters');
    const events = (await eventsOf(response)).map(({ cursor, ...event }) => event);
    const messages = await Array.fromAsync(
      readUIMessageStream({ stream: ReadableStream.from(events), terminateOnError: true }),
    );
    expect(messages.at(-1).parts).toMatchObject([
      { type: 'data-node', data: { name: 'research', state: 'entered' } },
      { type: 'step-start' },
      { type: 'text', text: 'Otters' },
      { type: 'data-node', data: { name: 'research', state: 'left' } },
      { type: 'data-approval', data: { toolName: 'publish' } },
    ]);
  });
});

describe('asTool', () => {
  function chatWith(helper, options = {}) {
    const site = createSite({ toolsets: { team: { helper: helper.asTool('Helps') } }, ...options });
    return { site, chat: openChat(site, { toolset: 'team' }) };
  }
  const resultOf = ({ options }) => options.prompt.at(-1).content[0].output;

  test("gives a chat's model the last node's text, and the client none of it", async () => {
    const model = puppetModel();
    const { site, chat } = chatWith(oneNode({}, { model }).addNode('last').addEdge('only', 'last'));
    const ended = chat.send('Q');
    const first = await callTool(site.fast, 'helper', { prompt: 'Look it up' });
    expect(first.options.tools).toMatchObject([{ name: 'helper', description: 'Helps' }]);
    expect(promptOf(await reply(model, 'Notes'))).toEqual(['user: Look it up']);
    await reply(model, 'Summary');
    expect(resultOf(await answerWith(site.fast, ended, 'A'))).toEqual({ type: 'text', value: 'Summary' });
    expect(contentsOf(chat)).toEqual(['Q', '', 'A']);
    expect(await (await site.fetch(`/api/chat/runs/${chat.messages[1].id.split('.')[0]}`)).text()).not.toMatch(
      /Notes|Summary|data-node/,
    );
  });

  test('fails closed at a node that needs approval', async () => {
    const { researcher, publisher, graph } = publishing();
    const { site, chat } = chatWith(graph);
    const ended = chat.send('Q');
    await callTool(site.fast, 'helper', { prompt: 'Publish' });
    await reply(researcher, 'Otters');
    expect(resultOf(await answerWith(site.fast, ended, 'A'))).toMatchObject({
      type: 'error-text',
      value: expect.stringContaining('"publish" was not run: it needs approval'),
    });
    expect(publisher.calls).toEqual([]);
  });

  test('fails if it runs out of steps before it has answered', async () => {
    const model = puppetModel();
    const result = oneNode({ model, tools: { search } }, { limits: { maxSteps: 1 } })
      .asTool('Helps')
      .execute({ prompt: 'x' });
    await callTool(model, 'search');
    await expect(result).rejects.toThrow('ran out of steps');
  });

  test('runs nothing for input without a prompt', async () => {
    const model = puppetModel();
    const { site, chat } = chatWith(oneNode({}, { model }));
    const ended = chat.send('Q');
    await callTool(site.fast, 'helper', { prompt: ['x'] });
    expect(resultOf(await answerWith(site.fast, ended, 'A')).value).toContain('"prompt" must have some text');
    expect(model.calls).toEqual([]);
  });

  test('stops with the agent above it, at any depth', async () => {
    const [middle, inner, later] = [puppetModel(), puppetModel(), puppetModel()];
    const deepest = oneNode({ model: inner }).addNode('later', { model: later }).addEdge('only', 'later');
    const between = oneNode({ model: middle, tools: { helper: deepest.asTool('Deep') } });
    const { site, agent } = start(oneNode({ tools: { helper: between.asTool('Between') } }));
    agent.send('Go');
    await callTool(site.fast, 'helper', { prompt: 'Down' });
    await callTool(middle, 'helper', { prompt: 'Further' });
    const call = await inner.nextCall();
    await agent.stop();
    expect(call.options.abortSignal.aborted).toBe(true);
    await agent.load();
    expect(agent.messages[1]).toMatchObject({ toolStatus: 'cancelled', finishReason: 'aborted' });
    expect([later.calls.length, middle.calls.length, site.fast.calls.length]).toEqual([0, 1, 1]);
    expect(site.errors).toEqual([]);
  });

  test("shares the handler's limits, so an agent that calls itself comes to an end", async () => {
    const tools = {};
    const graph = oneNode({ tools });
    tools.self = graph.asTool('Myself');
    const { site, agent } = start(graph, { limits: { hops: 3, maxSteps: 1, outputTokens: 7 } });
    const ended = agent.send('Go');
    for (let depth = 0; depth < 3; depth++) await callTool(site.fast, 'self', { prompt: 'Again' });
    await ended;
    expect(site.fast.calls.map(({ options }) => options.maxOutputTokens)).toEqual([7, 7, 7]);
    expect(site.errors[0]).toMatchObject({ code: 'too-many-hops' });
  });

  test('keeps the run from stalling while it writes unseen', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const model = puppetModel();
    const { site, chat } = chatWith(oneNode({}, { model }), { limits: { stallMs: 3000 } });
    const ended = chat.send('Q');
    await callTool(site.fast, 'helper', { prompt: 'Take your time' });
    const call = await model.nextCall();
    for (let second = 0; second < 8; second++) {
      call.say('word ');
      await vi.advanceTimersByTimeAsync(1000);
    }
    expect(call.options.abortSignal.aborted).toBe(false);
    call.finish();
    await answerWith(site.fast, ended, 'A');
    expect(chat.error).toBeUndefined();
  });

  test("works in the AI SDK's own streamText, where it needs a model of its own", async () => {
    const [outer, model] = [puppetModel(), puppetModel()];
    const result = streamText({ model: outer, prompt: 'Q', tools: { helper: oneNode({ model }).asTool('Helps') } });
    await callTool(outer, 'helper', { prompt: 'Sub' });
    await reply(model, 'Done');
    expect(await result.toolResults).toMatchObject([{ output: 'Done' }]);
    await expect(oneNode().asTool('Helps').execute({ prompt: 'x' })).rejects.toThrow('no model for its node "only"');
  });
});

describe('handle', () => {
  const siteOf = ({ handle }) => ({ fetch: (path, init) => handle(new Request(`http://app.test${path}`, init)) });
  const post = (site, path, body) =>
    site.fetch(path, { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } });

  test.each(['/api/agent', '/api/conversations', '/runs', ''])(
    'serves one agent at "%s", through an approval',
    async (endpoint) => {
      const { researcher, publisher, graph } = publishing();
      const agent = openAgent(siteOf(graph), { endpoint });
      await answerWith(publisher, agent.approve(await reachApproval(agent, researcher)), 'Out');
      const reloaded = openAgent(siteOf(graph), { endpoint, id: agent.id });
      await reloaded.load();
      expect(rowsOf(reloaded)).toEqual(['user Write', 'research Otters', 'user approved', 'publish Out']);
    },
  );

  test('asks authorize, and has no route that reaches a model past the graph', async () => {
    const model = puppetModel();
    const closed = siteOf(oneNode({}, { model, authorize: () => null }));
    expect(await refusalOf(post(closed, '/a/conversations/c/agent', {}))).toMatchObject({ status: 401 });
    const open = siteOf(oneNode({}, { model }));
    for (const path of ['/a', '/a/runs', '/a/complete', '/a/conversations/c/messages', '/a/conversations/c/title']) {
      expect(await refusalOf(post(open, path, { prompt: 'x', text: 'x' }))).toMatchObject({ status: 404 });
    }
    expect(model.calls).toEqual([]);
  });
});
