import { expect, test, vi } from 'vitest';
import { createSite, refusalOf } from '../../chat-server/test/support/site.ts';
import { answerWith, beginReply, openChat, reloaded } from '../../chat-server/test/support/talk.ts';
import { offline } from './network.ts';

test('a vote shows at once and in other tabs, is stored and exported, and the app hears of each change', async () => {
  const onRate = vi.fn();
  const site = createSite({ onRate });
  const chat = openChat(site, { id: 'c' });
  for (const turn of [1, 2]) await answerWith(site.fast, chat.send(`Q${turn}`), `A${turn}`);
  const other = openChat(site, { id: 'c' });
  await other.load();
  const replyId = chat.messages[1].id;
  const rated = chat.rate(replyId, 'down');
  expect(chat.messages.map(({ rating }) => rating)).toEqual([undefined, 'down', undefined, undefined]);
  await rated;
  await chat.rate(replyId, 'down');
  const { messages } = await (await site.fetch('/api/chat/conversations/c/export')).json();
  for (const { rating } of [other.messages[1], (await reloaded(site, 'c')).messages[1], messages[1].metadata])
    expect(rating).toBe('down');

  await chat.rate(replyId, undefined);
  expect((await reloaded(site, 'c')).messages[1]).toEqual(expect.not.objectContaining({ rating: 'down' }));
  const vote = { owner: 'ada', conversationId: 'c', replyId };
  expect(onRate.mock.calls).toEqual([[{ ...vote, rating: 'down' }], [{ ...vote, rating: undefined }]]);
});

test('a vote that does not get through is taken back, and retry sends it', async () => {
  const site = createSite({ onRate: () => Promise.reject(new Error('No ledger')) });
  const fetch = vi.fn(site.fetch);
  const chat = openChat({ fetch }, { retries: 0 });
  await answerWith(site.fast, chat.send('Q'), 'A');
  fetch.mockImplementationOnce(offline);
  await chat.rate(chat.messages[1].id, 'up');
  expect([chat.error.code, chat.messages[1].rating]).toEqual(['network', undefined]);
  await chat.retry();
  expect([chat.error, (await reloaded(site, chat.id)).messages[1].rating]).toEqual([undefined, 'up']);
  expect(site.errors).toMatchObject([{ message: 'No ledger' }]);
});

test('two votes that do not get through leave the one that the server has', async () => {
  const site = createSite();
  const fetch = vi.fn(site.fetch);
  const chat = openChat({ fetch }, { retries: 0 });
  await answerWith(site.fast, chat.send('Q'), 'A');
  const { id } = chat.messages[1];
  await chat.rate(id, 'up');
  const later = await reloaded({ fetch }, chat.id, { retries: 0 });
  fetch.mockImplementation(offline);
  for (const each of [chat, later]) {
    await Promise.all([each.rate(id, 'down'), each.rate(id, undefined)]);
    expect(each.messages[1].rating).toBe('up');
  }
});

test("only an owner's reply that has ended takes a vote, and only up or down", async () => {
  const site = createSite();
  const chat = openChat(site, { id: 'c' });
  const { ended, call } = await beginReply(site.fast, chat);
  const [question, reply] = chat.messages;
  const statusOf = async (body, headers?) =>
    (await refusalOf(site.post('/conversations/c/rate', { replyId: reply.id, rating: 'up', ...body }, headers))).status;
  expect(await statusOf({})).toBe(409);
  call.finish();
  await ended;
  const refusals = [statusOf({ rating: 5 }), statusOf({ replyId: question.id }), statusOf({}, { 'x-user': 'eve' })];
  expect(await Promise.all(refusals)).toEqual([400, 404, 404]);
});
