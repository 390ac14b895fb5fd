import { MemoryConversationStore } from '@rillmark/chat-server';
import { expect, test, vi } from 'vitest';
import { outputsIn, statusesOf } from './support/calls.ts';
import { chatWith, LOOK, lastSent, lookingWith } from './support/providers/chat.ts';
import { STAND_INS } from './support/providers/index.ts';
import { createSite, eventsOf, ID, refusalOf } from './support/site.ts';
import { answerWith, beginReply, contentsOf, openChat, promptOf, reloaded } from './support/talk.ts';

const GO_ON = expect.stringMatching(/^user: \(Your answer was cut off/);

test('after the limit of tokens, the text goes on in one message, with its sources, its files and its model', async () => {
  const site = createSite({ beforeRun: () => ({ citations: [{ id: '1', title: 'Handbook' }] }) });
  const chat = openChat(site);
  const ended = chat.send('Q', { model: 'smart' });
  const call = await site.smart.nextCall();
  call.draw();
  call.say('```js\nlet a');
  call.finish('length');
  await ended;

  const continued = chat.continue();
  expect([chat.loading, chat.messages[1].content]).toEqual([true, '```js\nlet a']);
  const turn = ['user: Q', 'assistant: <file>|```js\nlet a', GO_ON];
  expect(promptOf(await answerWith(site.smart, continued, ' = 1\n```'))).toEqual(turn);
  for (const each of [chat, await reloaded(site, chat.id)]) {
    const whole = {
      content: '```js\nlet a = 1\n```',
      finishReason: 'stop',
      citations: [{ id: '1' }],
      attachments: [{}],
    };
    expect(each.messages).toMatchObject([{ content: 'Q' }, whole]);
    expect((await site.fetch(each.messages[1].attachments[0].url)).status).toBe(200);
  }
  expect(chat.branches(chat.messages[1].id)).toHaveLength(2);
  expect(promptOf(await answerWith(site.fast, chat.send('Q2'), 'A'))).toEqual([
    ...turn,
    'assistant:  = 1\n```',
    'user: Q2',
  ]);
});

const CUTS = Object.keys(STAND_INS).flatMap((name) => ['reasoning', 'text', 'call'].map((point) => [name, point]));

test.each(CUTS)('%s goes on after a cut in the %s, and no tool runs twice', async (name, cut) => {
  const provider = await STAND_INS[name]();
  const execute = vi.fn(() => 'Seen');
  const { site, chat, ask } = chatWith({ provider }, lookingWith(execute));
  provider.willAnswer(LOOK, { ...LOOK, text: 'One two', cut }, ' more');
  await chat.send('Q');
  const before = chat.messages
    .filter(({ role }) => role === 'assistant')
    .map(({ content }) => content)
    .join('');
  expect(chat.error.reason).toBe('stream-cut');
  await chat.continue();
  for (const each of [chat, await reloaded(site, chat.id)]) {
    expect([each.messages.at(-1).content, statusesOf(each)]).toEqual([`${before} more`, ['done']]);
  }
  expect(lastSent(provider)).toContain('Seen');
  await ask('Q2');
  expect([provider.refusals, execute.mock.calls.length]).toEqual([[], 1]);
});

test('tells the model and the user that a call at the limit of tokens was not run', async () => {
  const site = createSite(lookingWith(() => 'Seen'));
  const chat = openChat(site, { toolset: 'main' });
  const ended = chat.send('Q');
  const call = await site.fast.nextCall();
  call.callTool('look', {});
  call.finish('length');
  await ended;
  const words = 'This call was not run.';
  expect(outputsIn(await answerWith(site.fast, chat.continue(), 'A'))).toEqual([words]);
  for (const each of [chat, await reloaded(site, chat.id)]) expect(contentsOf(each)).toEqual(['Q', words, 'A']);
});

test('goes on right after an abort, and again after the server has gone', async () => {
  const conversation = new MemoryConversationStore();
  const site = createSite({ conversation });
  const chat = openChat(site, { id: 'c' });
  await beginReply(site.fast, chat);
  chat.abort();
  chat.continue();
  const call = await site.fast.nextCall();
  call.say(' two');
  const restarted = createSite({ conversation });
  await expect.poll(async () => contentsOf(await reloaded(restarted, 'c'))).toEqual(['Q', 'One two']);
  const later = await reloaded(restarted, 'c');
  expect(later.messages[1].error.code).toBe('interrupted');
  const last = await answerWith(restarted.fast, later.continue(), ' three');
  expect(promptOf(last)).toEqual(['user: Q', 'assistant: One', GO_ON, 'assistant:  two', GO_ON]);
  expect(contentsOf(later)).toEqual(['Q', 'One two three']);
  call.finish();
});

test("can be repeated, and is refused for a reply that is whole, running or another's", async () => {
  const site = createSite();
  const chat = openChat(site, { id: 'c' });
  const { ended, call } = await beginReply(site.fast, chat);
  const request = (replyId, id?, headers?) => site.post('/conversations/c/continue', { id, replyId }, headers);
  const replyId = chat.messages[1].id;
  expect(await refusalOf(request(replyId))).toMatchObject({ status: 409 });
  call.finish('length');
  await ended;
  expect(await refusalOf(request(replyId, ID, { 'x-user': 'eve' }))).toMatchObject({ status: 404 });
  await answerWith(site.fast, eventsOf(request(replyId, ID)), ' two');
  expect((await eventsOf(request(replyId, ID))).at(-1).type).toBe('finish');
  expect(await refusalOf(request(ID))).toMatchObject({ message: 'That reply was not cut off' });
  await chat.load();
  await chat.continue();
  expect([contentsOf(chat), chat.error, site.fast.calls.length]).toEqual([['Q', 'One two'], undefined, 2]);
});

test('still says what the model did not see', async () => {
  const site = createSite({ limits: { promptTokens: 100 } });
  const chat = openChat(site);
  await answerWith(site.fast, chat.send('tea '.repeat(90)), 'A');
  const { call } = await beginReply(site.fast, chat, 'tea '.repeat(20));
  call.finish('length');
  await expect.poll(() => chat.loading).toBe(false);
  await answerWith(site.fast, chat.continue(), ' two');
  expect(chat.messages.at(-1)).toMatchObject({ content: 'One two', omitted: { turns: 1 } });
});
