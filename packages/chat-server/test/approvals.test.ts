import { readFileSync } from 'node:fs';
import { MemoryConversationStore, MemoryStreamStore, ServerAgent } from '@rillmark/chat-server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openAgent, publishing, reachApproval, rowsOf } from './support/agents.ts';
import { createSite, eventsOf, ID, refusalOf } from './support/site.ts';
import { answerWith, promptOf } from './support/talk.ts';

const PAUSED = ['user Write', 'research Otters'];

/** An agent that waits for approval. `another` makes a second server, with the same stores unless it is given others. */
async function pause(options = {}, clientOptions = {}) {
  const { researcher, publisher, graph } = publishing();
  const shared = {
    agents: { graph, twin: graph },
    store: new MemoryStreamStore(),
    conversation: new MemoryConversationStore(),
    ...options,
  };
  const site = createSite(shared);
  const agent = openAgent(site, clientOptions);
  const id = await reachApproval(agent, researcher);
  const path = `/conversations/${agent.id}`;
  const request = { parentId: agent.messages[1].id, message: { id, approved: true } };
  const decide = (changes = {}, headers = {}, at = site) =>
    at.post(`${path}/agent`, { ...request, ...changes }, headers);
  const another = (changes = {}) => createSite({ ...shared, ...changes });
  return { researcher, publisher, site, agent, id, path, request, decide, another, ...shared };
}

/** A tab on another device, which hears nothing of the others. */
async function onDevice(site, { id }, options = {}) {
  const agent = openAgent(site, { id, ...options });
  await agent.load();
  agent.leave();
  return agent;
}

test('pauses before the node, and runs it with the stored context once approved', async () => {
  const onFinish = vi.fn();
  const { agent, publisher, researcher, id } = await pause({}, { onFinish });
  expect(agent.state).toMatchObject({ status: 'awaiting-approval', loading: false, currentNode: undefined });
  expect(agent.pendingApproval).toEqual({
    id: expect.stringMatching(/^[0-9a-f]{32}$/),
    toolName: 'publish',
    args: { input: 'Otters', context: { topic: 'otters' } },
  });
  expect(publisher.calls).toEqual([]);
  expect(onFinish).not.toHaveBeenCalled();

  const ended = Promise.all([agent.approve(id), agent.approve(id), agent.deny(id)]);
  expect(agent.state).toMatchObject({ status: 'running', pendingApproval: undefined });
  expect(promptOf(await answerWith(publisher, ended, 'Out'))).toEqual([
    'system: Publish on otters',
    'user: Write',
    'assistant: Otters',
    'user: (Go on with the next step, "publish".)',
  ]);
  expect(rowsOf(agent)).toEqual([...PAUSED, 'user approved', 'publish Out']);
  expect(agent.state).toMatchObject({ status: 'idle', error: undefined });
  expect([researcher.calls.length, publisher.calls.length, onFinish.mock.calls.length]).toEqual([1, 1, 1]);
});

test('is there after a reload, on a server that has only the conversation', async () => {
  const { agent, publisher, id, another } = await pause();
  const restarted = another({ store: new MemoryStreamStore() });
  const reloaded = await onDevice(restarted, agent);
  expect(reloaded.status).toBe('awaiting-approval');
  expect(reloaded.pendingApproval).toEqual(agent.pendingApproval);
  // As from a link, before anything has been loaded.
  const linked = openAgent(restarted, { id: agent.id });
  expect(promptOf(await answerWith(publisher, linked.approve(id), 'Out'))[0]).toBe('system: Publish on otters');
});

test('a second tab shows the approval, and follows the decision of the first', async () => {
  const { agent, site, publisher, id } = await pause();
  const second = openAgent(site, { id: agent.id });
  await second.load();
  const ended = agent.approve(id);
  await expect.poll(() => second.state).toMatchObject({ currentNode: 'publish', pendingApproval: undefined });
  await answerWith(publisher, ended, 'Out');
  await expect.poll(() => rowsOf(second)).toEqual([...PAUSED, 'user approved', 'publish Out']);
});

test.each([
  ['deny', (agent, id) => agent.deny(id, 'Too soon'), ' Too soon'],
  ['stop', (agent) => agent.stop(), ''],
])('%s runs nothing, and the next message tells the model so', async (_, refuse, reason) => {
  const { agent, site, publisher, researcher, id, decide } = await pause();
  await refuse(agent, id);
  expect(agent.state).toMatchObject({ status: 'idle', pendingApproval: undefined, error: undefined });
  expect(rowsOf(await onDevice(site, agent))).toEqual([...PAUSED, `user denied${reason}`]);
  expect(await refusalOf(decide())).toMatchObject({ status: 404 });
  expect(promptOf(await answerWith(researcher, agent.send('Again'), 'Seals'))).toEqual([
    'user: Write',
    'assistant: Otters',
    `user: (I did not allow the step "publish".)${reason}`,
    'assistant: (I did not get to answer.)',
    'user: Again',
  ]);
  expect(publisher.calls).toEqual([]);
});

test('is asked for at a first node, and at each turn of a loop, which still ends at the hop limit', async () => {
  const graph = new ServerAgent()
    .addNode('pay', { requireApproval: true })
    .addEdge('__start__', 'pay')
    .addEdge('pay', 'pay');
  const site = createSite({ agents: { graph }, limits: { hops: 2 } });
  const agent = openAgent(site);
  await agent.send('Go');
  expect([rowsOf(agent), agent.pendingApproval.args.input]).toEqual([['user Go'], 'Go']);
  expect(promptOf(await answerWith(site.fast, agent.approve(agent.pendingApproval.id), 'Paid'))).toEqual(['user: Go']);
  await answerWith(site.fast, agent.approve(agent.pendingApproval.id), 'Paid again');
  expect(agent.state).toMatchObject({ status: 'error', pendingApproval: undefined, error: { code: 'too-many-hops' } });
});

describe('nothing runs for an approval that is', () => {
  test('forged', async () => {
    const { agent, publisher, id, decide } = await pause();
    for (const changes of [
      { message: { id: ID, approved: true } },
      { message: { approved: true } },
      { parentId: agent.messages[0].id },
      { parentId: null },
    ]) {
      expect(await refusalOf(decide(changes))).toMatchObject({ status: 404, code: 'not-found' });
    }
    expect(await refusalOf(decide({ message: { id, approved: 'false' } }))).toMatchObject({ status: 400 });
    await agent.approve(ID);
    expect(agent.state).toMatchObject({ error: { code: 'not-found' }, pendingApproval: { id } });
    expect(publisher.calls).toEqual([]);
  });

  test('sent with input of its own, but what was shown', async () => {
    const { publisher, id, decide } = await pause();
    const own = { toolName: 'research', args: { input: 'evil', context: { topic: 'evil' } }, text: 'evil' };
    const events = eventsOf(decide({ ...own, message: { id, approved: true, ...own } }));
    const prompt = promptOf(await answerWith(publisher, events, 'Out'));
    expect(prompt[0]).toBe('system: Publish on otters');
    expect(prompt.join()).not.toContain('evil');
  });

  test("another owner's, conversation's or agent's", async () => {
    const { site, researcher, publisher, request, decide } = await pause();
    const other = openAgent(site);
    await reachApproval(other, researcher);
    for (const response of [
      decide({}, { 'x-user': 'eve' }),
      decide({ agent: 'twin' }),
      site.post(`/conversations/${other.id}/agent`, request),
      site.post(`/conversations/${other.id}/agent`, { ...request, parentId: other.messages[1].id }),
    ]) {
      expect(await refusalOf(response)).toMatchObject({ status: 404 });
    }
    expect(publisher.calls).toEqual([]);
  });

  test('from another agent with a route of its own, and the same store', async () => {
    const options = { conversation: new MemoryConversationStore(), authorize: () => 'ada' };
    const [mild, grave] = [publishing(options), publishing(options)];
    const siteOf = ({ graph }) => ({
      fetch: (path, init) => graph.handle(new Request(`http://app.test${path}`, init)),
    });
    const agent = openAgent(siteOf(mild), { endpoint: '/mild' });
    const id = await reachApproval(agent, mild.researcher);
    const elsewhere = openAgent(siteOf(grave), { endpoint: '/grave', id: agent.id });
    await elsewhere.approve(id);
    expect(elsewhere.error.code).toBe('not-found');
    expect(grave.publisher.calls).toEqual([]);
  });

  test('replayed, by any route', async () => {
    const { site, publisher, id, path, decide, another } = await pause();
    const first = eventsOf(decide({ id: ID }));
    await answerWith(publisher, first, 'Out');
    // The very same request is a retry, and reads the run that it started.
    expect(await eventsOf(decide({ id: ID }))).toEqual(await first);
    expect(await refusalOf(decide())).toMatchObject({ status: 404, message: 'This approval is no longer open' });
    expect(await refusalOf(decide({ id: ID }, {}, another({ store: undefined })))).toMatchObject({ status: 404 });
    for (const route of ['agent', 'messages']) {
      expect(await refusalOf(site.post(`${path}/${route}`, { parentId: id }))).toMatchObject({ status: 400 });
    }
    expect(publisher.calls).toHaveLength(1);
  });

  test('replayed after its server died in the node, and the log was lost', async () => {
    const { publisher, decide, another, site } = await pause();
    await decide({ id: ID });
    await publisher.nextCall();
    const store = new MemoryStreamStore();
    await store.start({ owner: 'ada', id: ID }, { producer: 'another request', ms: 10_000 }, 1);
    await (await decide({ id: ID }, {}, another({ store }))).body.cancel();
    expect((await store.read({ owner: 'ada', id: ID }, 0, 1)).events).toEqual([]);
    await site.abort();
    expect(publisher.calls).toHaveLength(1);
  });

  test('expired', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const onError = vi.fn();
    const { agent, researcher, publisher, id } = await pause({ limits: { approvalMs: 60_000 } }, { onError });
    vi.advanceTimersByTime(60_000);
    await agent.approve(id);
    expect(agent.state).toMatchObject({ status: 'error', pendingApproval: undefined });
    expect(onError.mock.calls).toMatchObject([[{ code: 'not-found', message: 'This approval has expired' }]]);
    expect(rowsOf(agent)).toEqual(PAUSED);
    await answerWith(researcher, agent.retry(), 'Seals');
    expect([agent.status, publisher.calls]).toEqual(['awaiting-approval', []]);
  });

  test('passed over by a new message', async () => {
    const { agent, researcher, publisher, id, decide } = await pause();
    expect(await reachApproval(agent, researcher)).not.toBe(id);
    expect(await refusalOf(decide())).toMatchObject({ status: 404 });
    expect(publisher.calls).toEqual([]);
  });
});

test('two at once, on two servers, run the node once, and both devices show it', async () => {
  const { agent, site, publisher, id, another } = await pause();
  const devices = [await onDevice(site, agent), await onDevice(another(), agent)];
  await answerWith(publisher, Promise.all(devices.map((device) => device.approve(id))), 'Out');
  for (const device of devices) {
    expect(rowsOf(device)).toEqual([...PAUSED, 'user approved', 'publish Out']);
    expect(device.state).toMatchObject({ status: 'idle', error: undefined });
  }
  expect(publisher.calls).toHaveLength(1);
});

test('a device that comes second shows the decision of the first, and is told', async () => {
  const { agent, site, publisher, id } = await pause();
  const onError = vi.fn();
  const late = await onDevice(site, agent, { onError });
  await agent.deny(id, 'No');
  await late.approve(id);
  expect(rowsOf(late)).toEqual([...PAUSED, 'user denied No']);
  expect(onError.mock.calls).toMatchObject([[{ message: 'This approval is no longer open' }]]);
  expect(publisher.calls).toEqual([]);
});

test('a decision that does not reach the server leaves the approval waiting', async () => {
  const { agent, site, publisher, id } = await pause();
  let isDown = false;
  const fetch = (path, init) => (isDown ? Promise.reject(new TypeError('offline')) : site.fetch(path, init));
  const device = await onDevice(site, agent, { fetch, retries: 0 });
  isDown = true;
  await device.approve(id);
  expect(device.state).toMatchObject({ status: 'awaiting-approval', error: { code: 'network' } });
  expect(rowsOf(device)).toEqual(PAUSED);
  isDown = false;
  await answerWith(publisher, device.retry(), 'Out');
  expect(rowsOf(device)).toEqual([...PAUSED, 'user approved', 'publish Out']);
});

test('a stop that overtakes the approval denies it', async () => {
  const { agent, publisher, id } = await pause();
  await Promise.all([agent.approve(id), agent.stop()]);
  expect([rowsOf(agent), agent.pendingApproval?.id, publisher.calls]).toEqual([
    [...PAUSED, 'user denied'],
    undefined,
    [],
  ]);
});

test('a retry runs nothing again unless something has failed', async () => {
  const { agent, researcher, publisher, id } = await pause();
  await agent.retry();
  await answerWith(publisher, agent.approve(id), 'Out');
  await agent.retry();
  expect([rowsOf(agent), researcher.calls.length]).toEqual([[...PAUSED, 'user approved', 'publish Out'], 1]);
});

test('the approved node has the model and the system prompt of its message', async () => {
  const graph = new ServerAgent().addNode('act', { requireApproval: true }).addEdge('__start__', 'act');
  const site = createSite({ agents: { graph }, system: { lax: 'Lax', strict: 'Strict' } });
  const routeModel = vi.fn(() => 'fast');
  const agent = openAgent(site, { routeModel, system: 'lax' });
  await agent.send('Go', { model: 'smart', system: 'strict' });
  expect(promptOf(await answerWith(site.smart, agent.approve(agent.pendingApproval.id), 'Done'))[0]).toBe(
    'system: Strict',
  );
  expect(routeModel).not.toHaveBeenCalled();
});

test("a denial finishes with the agent's last message, also in a full conversation", async () => {
  const onFinish = vi.fn();
  const { agent, id } = await pause({ limits: { conversationCharacters: 1 } }, { onFinish });
  await agent.deny(id, 'No');
  expect(onFinish.mock.calls).toMatchObject([[{ content: 'Otters' }, 'aborted']]);
});

describe('on a device that has not heard that the approval was given', () => {
  async function given() {
    const paused = await pause();
    const late = await onDevice(paused.site, paused.agent);
    const ended = paused.agent.approve(paused.id);
    return { ...paused, late, ended, call: await paused.publisher.nextCall() };
  }

  async function done() {
    const { call, ended, ...rest } = await given();
    call.say('Out');
    call.finish();
    await ended;
    return rest;
  }

  test('a stop cancels the node', async () => {
    const { late, call, ended } = await given();
    await Promise.all([late.stop(), ended]);
    expect([call.options.abortSignal.aborted, late.status]).toEqual([true, 'idle']);
  });

  test('a message follows what the node has done', async () => {
    const { late, researcher } = await done();
    expect(promptOf(await answerWith(researcher, late.send('Next'), 'Seals'))).toContain('assistant: Out');
    expect(rowsOf(late)).toEqual([...PAUSED, 'user approved', 'publish Out', 'user Next', 'research Seals']);
  });

  test('a decision that meets a load loses nothing', async () => {
    const { late, id } = await done();
    await Promise.all([late.load(), late.deny(id, 'No')]);
    expect(rowsOf(late)).toEqual([...PAUSED, 'user approved', 'publish Out']);
  });
});

test('a stop that meets the pause denies it', async () => {
  const graph = new ServerAgent().addNode('act', { requireApproval: true }).addEdge('__start__', 'act');
  const site = createSite({ agents: { graph } });
  const stopped = Promise.withResolvers();
  const fetch = async (path, init) => {
    const response = await site.fetch(path, init);
    if (!init.body?.includes('"Go"')) return response;
    const whole = new Response(await response.text(), response);
    stopped.resolve(agent.stop());
    return whole;
  };
  const agent = openAgent(site, { fetch });
  await Promise.all([agent.send('Go'), stopped.promise]);
  expect([agent.status, ...rowsOf(agent)]).toEqual(['idle', 'user Go', 'user denied']);
});

test('a retry after the approved node has failed asks for approval anew', async () => {
  const { agent, researcher, publisher, id } = await pause();
  const ended = agent.approve(id);
  (await publisher.nextCall()).fail(new Error('Overloaded'));
  await ended;
  expect(agent.state).toMatchObject({ status: 'error', error: { code: 'model' } });
  await answerWith(researcher, agent.retry(), 'Seals');
  expect(rowsOf(agent)).toEqual(['user Write', 'research Seals']);
  expect(agent.pendingApproval.id).not.toBe(id);
  expect(publisher.calls).toHaveLength(1);
});

// Every later release must open this file: never write it again.
test('an approval that was stored in version 1 can be given', async () => {
  const messages = JSON.parse(readFileSync(new URL('fixtures/approval-1.json', import.meta.url), 'utf8'));
  const conversation = new MemoryConversationStore();
  await conversation.add({ owner: 'ada', id: 'old' }, { messages, files: [], preview: '', at: 0 });
  const { publisher, graph } = publishing();
  const agent = await onDevice(createSite({ agents: { graph }, conversation }), { id: 'old' });
  expect(rowsOf(agent)).toEqual([...PAUSED, 'user denied Too soon', 'user Again', 'research Seals']);
  const call = await answerWith(publisher, agent.approve(agent.pendingApproval.id), 'Out');
  expect(promptOf(call)).toEqual(expect.arrayContaining(['system: Publish on seals', 'assistant: Otters']));
});
