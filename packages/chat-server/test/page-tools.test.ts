import { ServerAgent } from '@rillmark/chat-server';
import { tool } from 'ai';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { openAgent, rowsOf } from './support/agents.ts';
import { callsOf, outputsIn, statusesOf } from './support/calls.ts';
import { LOOK, lookingWith } from './support/providers/chat.ts';
import { ANSWER, startAnthropic } from './support/providers/index.ts';
import { createSite } from './support/site.ts';
import { answerWith, openChat, promptOf, reloaded } from './support/talk.ts';

const declared = (more = {}) =>
  tool({ inputSchema: z.object({ of: z.array(z.string()) }), outputSchema: z.string(), ...more });
const CHOICE = ['choose', { of: ['Sencha', 'Assam'] }];

/** A chat whose model has called `choose`, which runs in its page. */
async function asked(choose, more = {}, options = {}) {
  const site = createSite({ toolsets: { main: { choose: declared(more) } }, limits: { toolResultCharacters: 1000 } });
  const chat = openChat(site, { id: 'c', toolset: 'main', tools: { choose }, ...options });
  await callsOf(site.fast, chat.send('Q'), CHOICE);
  return { site, chat };
}

const idle = (chat) => expect.poll(() => chat.messages.at(-1).finishReason && chat.messages.at(-1).content).toBe('A');

test('runs in the page, may wait for the user, and its result goes on with the same turn', async () => {
  const choice = Promise.withResolvers();
  const [choose, onFinish] = [vi.fn(() => choice.promise), vi.fn()];
  const { site, chat } = await asked(choose, {}, { onFinish });
  await expect.poll(() => choose.mock.calls).toMatchObject([[CHOICE[1], { signal: { aborted: false } }]]);
  expect([chat.loading, chat.pendingApproval, statusesOf(chat)]).toEqual([false, undefined, ['running']]);
  choice.resolve('Sencha');
  const call = await answerWith(site.fast, idle(chat), 'A');
  expect([promptOf(call).length, outputsIn(call), onFinish.mock.calls.length]).toEqual([3, ['Sencha'], 1]);
  for (const each of [chat, await reloaded(site, 'c', { tools: { choose } })]) {
    expect(rowsOf(each)).toEqual(['user Q', 'tool choose Sencha', 'assistant A']);
  }
  expect(choose).toHaveBeenCalledOnce();
});

test('of two tabs that answer at once, one counts, and neither shows a failure', async () => {
  const choice = Promise.withResolvers();
  const onError = vi.fn();
  const { site, chat } = await asked(() => choice.promise.then(() => 'Sencha'), {}, { onError });
  const other = openChat(site, { id: 'c', tools: { choose: () => choice.promise.then(() => 'Assam') }, onError });
  await other.load();
  choice.resolve();
  const call = await answerWith(site.fast, Promise.all([idle(chat), idle(other)]), 'A');
  for (const each of [chat, other])
    expect(rowsOf(each)).toEqual(['user Q', `tool choose ${outputsIn(call)}`, 'assistant A']);
  expect([site.fast.calls.length, onError.mock.calls]).toEqual([2, []]);
});

test('is called off when another tab answers, and runs again after a reload', async () => {
  const choose = vi.fn(() => new Promise(() => {}));
  const { site, chat } = await asked(choose);
  const again = vi.fn(() => 'Assam');
  openChat(site, { id: 'c', tools: { choose: again } }).load();
  await answerWith(site.fast, idle(chat), 'A');
  const [[, { id, signal }]] = choose.mock.calls;
  expect([signal.aborted, again.mock.calls[0][1].id]).toEqual([true, id]);
});

test('is called off by a new message, and its late result is dropped', async () => {
  const choice = Promise.withResolvers();
  const choose = vi.fn(() => choice.promise);
  const { site, chat } = await asked(choose);
  await answerWith(site.fast, chat.send('Forget it'), 'A');
  choice.resolve('Sencha');
  await answerWith(site.fast, chat.send('More'), 'B');
  expect([choose.mock.calls[0][1].signal.aborted, statusesOf(chat), chat.error]).toEqual([
    true,
    ['cancelled'],
    undefined,
  ]);
});

test.each([
  ['throws', () => Promise.reject(new Error('No camera')), /No camera/],
  ['gives what JSON cannot hold', () => 1n, /BigInt/],
])('tells the model if it %s', async (_, choose, words) => {
  const { site, chat } = await asked(choose);
  expect(outputsIn(await answerWith(site.fast, idle(chat), 'A'))[0]).toMatch(words);
  expect(chat.messages[1]).toMatchObject({ toolStatus: 'failed', content: expect.stringMatching(words) });
});

test('an error without a message is no empty result, which Anthropic refuses', async () => {
  const provider = await startAnthropic();
  const site = createSite({ models: { main: provider.model }, ...lookingWith(undefined) });
  const chat = openChat(site, { toolset: 'main', tools: { look: () => Promise.reject(new Error()) } });
  provider.willAnswer(LOOK);
  await chat.send('Q');
  await expect.poll(() => chat.error ?? chat.messages.at(-1).content).toBe(ANSWER);
  expect(provider.refusals).toEqual([]);
});

test.each([
  ['does not fit its schema', 7, 'bad-request'],
  ['is longer than', 'a'.repeat(1001), 'too-large'],
  ['levels', JSON.parse('['.repeat(40) + ']'.repeat(40)), 'too-large'],
])('a result is refused with "%s", and retry asks for another', async (words, unfit, code) => {
  const choose = vi.fn().mockReturnValueOnce(unfit).mockReturnValue('Assam');
  const { site, chat } = await asked(choose);
  await expect.poll(() => chat.error).toMatchObject({ code, message: expect.stringContaining(words) });
  await expect.poll(() => rowsOf(chat)).toEqual(['user Q', 'tool choose']);
  expect(choose).toHaveBeenCalledOnce();
  expect(
    outputsIn(
      await answerWith(
        site.fast,
        chat.retry().then(() => idle(chat)),
        'A',
      ),
    ),
  ).toEqual(['Assam']);
});

test('a page cannot answer for a tool that runs on the server', async () => {
  const choose = vi.fn();
  const site = createSite({ toolsets: { main: { choose: declared({ execute: () => 'Own' }) } } });
  const ended = openChat(site, { toolset: 'main', tools: { choose } }).send('Q');
  await callsOf(site.fast, undefined, CHOICE);
  expect([outputsIn(await answerWith(site.fast, ended, 'A')), choose.mock.calls]).toEqual([['Own'], []]);
});

test('waits for an approval first if it needs one, and the model sees what toModelOutput makes of it', async () => {
  const choose = vi.fn(() => 'Assam');
  const toModelOutput = ({ output }) => ({ type: 'text', value: `They chose ${output}` });
  const { site, chat } = await asked(choose, { needsApproval: true, toModelOutput });
  expect(choose).not.toHaveBeenCalled();
  await chat.approve(chat.pendingApproval.id);
  expect(outputsIn(await answerWith(site.fast, idle(chat), 'A'))).toEqual(['They chose Assam']);
  expect(rowsOf(chat)).toEqual(['user Q', 'user approved', 'tool choose Assam', 'assistant A']);
});

test("does not run if the app's policy denies it after the approval", async () => {
  const choose = vi.fn(() => 'Assam');
  const policy = vi.fn().mockReturnValueOnce('user-approval').mockReturnValue('denied');
  const site = createSite({
    toolsets: { main: { choose: declared() } },
    settings: { toolApproval: { choose: policy } },
  });
  const chat = openChat(site, { toolset: 'main', tools: { choose } });
  await callsOf(site.fast, chat.send('Q'), CHOICE);
  await answerWith(
    site.fast,
    chat.approve(chat.pendingApproval.id).then(() => idle(chat)),
    'A',
  );
  expect([statusesOf(chat), choose.mock.calls]).toEqual([['failed'], []]);
});

test("runs for an agent's node", async () => {
  const graph = new ServerAgent().addNode('ask', { tools: { choose: declared() } }).addEdge('__start__', 'ask');
  const site = createSite({ agents: { graph } });
  const agent = openAgent(site, { tools: { choose: ({ of }) => of[1] } });
  await callsOf(site.fast, agent.send('Q'), CHOICE);
  await answerWith(site.fast, idle(agent), 'A');
  expect(rowsOf(agent)).toEqual(['user Q', 'ask choose Assam', 'ask A']);
});
