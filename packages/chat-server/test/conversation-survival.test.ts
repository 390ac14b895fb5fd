// Real server processes, real databases, a provider over HTTP, and the real client.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Agent, Chat } from '@rillmark/chat';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findPostgres, PostgresServer } from '../../../scripts/postgres.ts';
import { findRedis, RedisServer } from '../../../scripts/redis.ts';
import { startInstance, startProvider } from './support/servers.ts';

let provider: Awaited<ReturnType<typeof startProvider>>;
beforeAll(async () => {
  provider = await startProvider();
});
afterAll(() => provider.stop());

async function ownInstance(settings) {
  const instance = await startInstance({ provider: provider.url, ...settings });
  onTestFinished(instance.kill);
  return instance;
}

const contentsOf = (chat) => chat.messages.map(({ content }) => content);
const lastOf = (chat) => chat.messages.at(-1);

/** Sends a prompt that no other test has, and waits until the client has the reply's first word. */
async function begin(chat, word = 'One') {
  const prompt = crypto.randomUUID();
  const ended = chat.send(prompt);
  const call = await provider.callFor(prompt);
  call.say(word);
  await expect.poll(() => contentsOf(chat).slice(-2)).toEqual([prompt, word]);
  return { prompt, ended, call, timesAsked: () => provider.callsFor(prompt).length };
}

/** A whole turn. Gives its question and its reply. */
async function converse(chat, word) {
  const { prompt, ended, call } = await begin(chat, word);
  call.finish();
  await ended;
  expect(chat.error).toBeUndefined();
  return [prompt, word];
}

async function loaded({ endpoint }, id) {
  const chat = new Chat({ endpoint, id });
  await chat.load();
  return chat;
}

/** The last message's text as the database has it, without what the run's log adds. */
async function savedText({ endpoint }, id) {
  const { messages } = await (await fetch(`${endpoint}/conversations/${id}`)).json();
  return messages.at(-1).parts.find(({ type }) => type === 'text')?.text;
}

function temporaryDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'rillmark-sqlite-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'chat.sqlite');
}

/** Has an agent pause on an instance, which is then killed. */
async function pauseAndKill(doomed) {
  const agent = new Agent({ endpoint: doomed.endpoint });
  const prompt = crypto.randomUUID();
  await agent.send(prompt);
  agent.leave();
  doomed.kill();
  return { id: agent.id, approvalId: agent.pendingApproval.id, prompt };
}

/** Approves on all of the instances at once, and gives how often the node has run. */
async function approveOn(instances, { id, approvalId, prompt }) {
  const agents = instances.map(({ endpoint }) => new Agent({ endpoint, id }));
  for (const agent of agents) await agent.load();
  const ended = Promise.all(agents.map((agent) => agent.approve(approvalId)));
  const call = await provider.callFor(prompt);
  call.say('Done');
  call.finish();
  await ended;
  for (const agent of agents) expect(lastOf(agent)).toMatchObject({ nodeId: 'act', content: 'Done' });
  return provider.callsFor(prompt).length;
}

test('an approval on SQLite outlives its server', async () => {
  const sqlite = temporaryDatabase();
  const paused = await pauseAndKill(await ownInstance({ sqlite }));
  expect(await approveOn([await ownInstance({ sqlite })], paused)).toBe(1);
});

test('a server on SQLite that is killed mid-reply comes back with the text, and the chat goes on', async () => {
  const sqlite = temporaryDatabase();
  const doomed = await ownInstance({ sqlite });
  const chat = new Chat({ endpoint: doomed.endpoint });
  const first = await converse(chat, 'Hello');
  const { prompt, ended, call, timesAsked } = await begin(chat);
  await expect.poll(() => savedText(doomed, chat.id)).toBe('One');
  call.say(' two');
  await expect.poll(() => lastOf(chat).content).toBe('One two');

  doomed.kill();
  const restarted = await ownInstance({ sqlite, port: doomed.port });
  await ended;
  expect(chat.state).toMatchObject({ status: 'error', loading: false, error: { code: 'interrupted' } });
  expect(lastOf(chat)).toMatchObject({ content: 'One two', error: { code: 'interrupted' } });

  // The last word may have come after the last save.
  const history = [...first, prompt, expect.stringMatching(/^One( two)?$/)];
  const fresh = await loaded(restarted, chat.id);
  expect(contentsOf(fresh)).toEqual(history);
  expect(lastOf(fresh).error).toMatchObject({ code: 'interrupted' });

  const next = await converse(chat, 'Again');
  expect(contentsOf(await loaded(restarted, chat.id))).toEqual([...history, ...next]);
  expect(timesAsked()).toBe(1);
});

describe.skipIf(!findRedis() || !findPostgres())('two instances on Redis and Postgres', () => {
  let redis: RedisServer;
  let postgres: PostgresServer;
  let [a, b] = [];
  const settings = () => ({ provider: provider.url, redis: redis.url, postgres: postgres.url });
  beforeAll(async () => {
    [redis, postgres] = await Promise.all([new RedisServer().start(), new PostgresServer().start()]);
    [a, b] = await Promise.all([1, 2].map(() => startInstance(settings())));
  });
  afterAll(async () => {
    for (const instance of [a, b]) instance?.kill();
    await Promise.all([redis.remove(), postgres.remove()]);
  });

  /** A reply that is being written on the first instance, and read on both. */
  async function begunAndJoined() {
    const chat = new Chat({ endpoint: a.endpoint });
    const { ended, ...turn } = await begin(chat);
    const other = new Chat({ endpoint: b.endpoint, id: chat.id });
    const joined = other.load();
    await expect.poll(() => contentsOf(other)).toEqual([turn.prompt, 'One']);
    return { ...turn, chat, other, ended: Promise.all([ended, joined]) };
  }

  test('the other instance loads a conversation, joins its reply and takes the next turn', async () => {
    const { chat, other, prompt, ended, call, timesAsked } = await begunAndJoined();
    call.say(' two');
    await expect.poll(() => lastOf(other).content).toBe('One two');
    call.finish();
    await ended;
    for (const each of [chat, other]) expect(lastOf(each)).toMatchObject({ content: 'One two', finishReason: 'stop' });
    const next = await converse(other, 'Again');
    expect(contentsOf(await loaded(a, chat.id))).toEqual([prompt, 'One two', ...next]);
    expect(timesAsked()).toBe(1);
  });

  test("an abort on the other instance closes the provider's request, and the text is kept", async () => {
    const { chat, other, ended, call } = await begunAndJoined();
    await other.abort();
    await ended;
    for (const each of [chat, other, await loaded(b, chat.id)]) {
      expect(lastOf(each)).toMatchObject({ content: 'One', finishReason: 'aborted' });
    }
    await expect.poll(() => call.isClosed).toBe(true);
  });

  test('an approval outlives its instance, and runs its node once when two others race for it', async () => {
    const paused = await pauseAndKill(await ownInstance(settings()));
    expect(await approveOn([a, b, a, b], paused)).toBe(1);
  });

  test('two sends at once make two branches', async () => {
    const chat = new Chat({ endpoint: a.endpoint });
    const first = await converse(chat, 'Hello');
    const other = await loaded(b, chat.id);
    const turns = await Promise.all([converse(chat, 'Left'), converse(other, 'Right')]);

    const fresh = await loaded(b, chat.id);
    const branches = fresh.branches(fresh.messages[2].id).map((id) => {
      fresh.switchBranch(id);
      return contentsOf(fresh);
    });
    expect(branches.sort()).toEqual(turns.map((turn) => [...first, ...turn]).sort());
  });

  test('a reply that ends while Postgres restarts is saved in the end', async () => {
    const patient = await ownInstance({ ...settings(), limits: { leaseMs: 50_000 } });
    const chat = new Chat({ endpoint: patient.endpoint });
    const { prompt, ended, call } = await begin(chat);
    await postgres.kill();
    call.say(' two');
    await expect.poll(() => lastOf(chat).content).toBe('One two');
    call.finish();
    // Lets a save fail.
    await sleep(600);
    expect(chat.loading).toBe(true);
    await postgres.start();
    await ended;
    for (const each of [chat, await loaded(b, chat.id)]) {
      expect(each.messages).toMatchObject([{ content: prompt }, { content: 'One two', finishReason: 'stop' }]);
    }
  });

  test('a reply ends with its text and a clear error if Postgres stays away, and the chat recovers with it', async () => {
    const hasty = await ownInstance({ ...settings(), limits: { leaseMs: 3000 } });
    const chat = new Chat({ endpoint: hasty.endpoint });
    const { prompt, ended, call } = await begin(chat);
    await expect.poll(() => savedText(b, chat.id)).toBe('One');
    await postgres.kill();
    call.say(' two');
    call.finish();
    await ended;
    await postgres.start();
    const error = { code: 'server', message: 'The answer could not be saved' };
    expect(lastOf(chat)).toMatchObject({ content: 'One two', error });

    const next = await converse(chat, 'Again');
    const fresh = await loaded(b, chat.id);
    expect(contentsOf(fresh)).toEqual([prompt, expect.stringMatching(/^One( two)?$/), ...next]);
    expect(fresh.messages[1].error).toBeDefined();
  });
});
