import { expect, test } from 'vitest';
import { createSite } from './support/site.ts';
import { answerWith, openChat, promptOf, reloaded } from './support/talk.ts';

async function untitled(question = 'How do I make tea?', options = {}) {
  const site = createSite();
  const chat = openChat(site, options);
  await answerWith(site.fast, chat.send(question), 'A0');
  return { site, chat };
}

test('a title comes from the first six messages, streams in, and is kept', async () => {
  const { site, chat } = await untitled('Q0');
  for (const turn of [1, 2, 3]) await answerWith(site.fast, chat.send(`Q${turn}`), `A${turn}`);
  chat.setModel('smart');
  const ended = chat.generateTitle();
  const call = await site.smart.nextCall();
  expect(promptOf(call)[1]).toBe('user: user: Q0\nassistant: A0\nuser: Q1\nassistant: A1\nuser: Q2\nassistant: A2');
  call.say('Green');
  await expect.poll(() => chat.state).toMatchObject({ title: 'Green', titleLoading: true, loading: false });
  call.say(' tea');
  call.finish();
  await ended;
  expect(chat.state).toMatchObject({ title: 'Green tea', titleLoading: false });
  expect((await reloaded(site, chat.id)).title).toBe('Green tea');
});

test.each([
  ['"Making Tea."', 'Making Tea'],
  ['**Title:** Making `tea`\n\nI hope it fits!', 'Making tea'],
  ['Here is a title for the conversation that you gave me:\n\n# Making tea', 'Making tea'],
  ['<think>Short\nwords</think>\n\n‘A cup of tea’', 'A cup of tea'],
  ['One two three four five six seven eight', 'One two three four five six'],
  ["C# and Ada's tea\u0000\u202e", "C# and Ada's tea"],
  ['緑茶の入れ方。', '緑茶の入れ方'],
  ['Tea', 'How do I make tea?'],
  ['\n', 'How do I make tea?'],
])('%j becomes %j', async (said, title) => {
  const { site, chat } = await untitled();
  await answerWith(site.fast, chat.generateTitle(), said);
  expect([chat.title, chat.error]).toEqual([title, undefined]);
});

test('autoTitle asks once, however many tabs and turns there are', async () => {
  const { site, chat } = await untitled('Q', { autoTitle: true });
  const other = openChat(site, { id: chat.id, autoTitle: true });
  await other.load();
  await answerWith(site.fast, undefined, 'Green tea');
  for (const tab of [chat, other]) await expect.poll(() => [tab.title, tab.titleLoading]).toEqual(['Green tea', false]);
  await answerWith(site.fast, chat.send('Q2'), 'A');
  await (await site.post(`/conversations/${chat.id}/title`, { once: true })).text();
  expect([site.fast.calls.length, chat.titleLoading]).toEqual([3, false]);
});

test("autoTitle gives way to the user's own", async () => {
  const { site, chat } = await untitled('Q', { autoTitle: true });
  const call = await site.fast.nextCall();
  await site.post(`/conversations/${chat.id}`, { title: 'Mine' });
  call.say('Green tea');
  call.finish();
  await expect.poll(() => [chat.title, chat.titleLoading]).toEqual(['Mine', false]);
});

test('a title that fails is an error only if it was asked for, and autoTitle tries again after the next reply', async () => {
  const { site, chat } = await untitled('Q', { autoTitle: true });
  (await site.fast.nextCall()).fail(new Error('No'));
  await expect.poll(() => chat.state).toMatchObject({ titleLoading: false, title: undefined, error: undefined });
  await answerWith(site.fast, chat.send('Q2'), 'A');
  await answerWith(site.fast, undefined, 'Green tea');
  await expect.poll(() => [chat.title, chat.titleLoading]).toEqual(['Green tea', false]);

  const ended = chat.generateTitle();
  const call = await site.fast.nextCall();
  call.say('Half');
  await expect.poll(() => chat.title).toBe('Half');
  call.fail(new Error('No'));
  await ended;
  expect(chat.state).toMatchObject({ title: 'Green tea', error: { code: 'model' } });
});

test('retry after a failed title makes the title, with the model of the option', async () => {
  const { site, chat: first } = await untitled();
  const chat = openChat(site, { id: first.id, model: 'smart' });
  const ended = chat.generateTitle();
  (await site.smart.nextCall()).fail(new Error('No'));
  await ended;
  await answerWith(site.smart, chat.retry(), 'Green tea');
  expect([chat.title, chat.error, site.fast.calls.length]).toEqual(['Green tea', undefined, 1]);
});

test('the title of a cleared conversation does not land on the next', async () => {
  const { site, chat } = await untitled();
  const ended = chat.generateTitle();
  const call = await site.fast.nextCall();
  await chat.clear();
  await answerWith(site.fast, chat.send('New'), 'A');
  call.say('Old title');
  call.finish();
  await ended;
  expect((await reloaded(site, chat.id)).title).toBeUndefined();
});
