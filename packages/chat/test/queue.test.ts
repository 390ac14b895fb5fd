import { Chat } from '@rillmark/chat';
import { tool } from 'ai';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { callsOf } from '../../chat-server/test/support/calls.ts';
import { createSite } from '../../chat-server/test/support/site.ts';
import { answerWith, beginReply, contentsOf, openChat, promptOf } from '../../chat-server/test/support/talk.ts';
import { offline } from './network.ts';

const queued = (chat) => chat.queue.map(({ text }) => text);
const shows = (chat, ...contents) => expect.poll(() => !chat.loading && contentsOf(chat)).toEqual(contents);

test('sends each message when the reply before it has ended, with its own options', async () => {
  const site = createSite();
  const chat = openChat(site);
  for (const text of ['Q1', 'Dropped', ' ']) chat.enqueue(text);
  chat.enqueue('Q2', { model: 'smart', attachments: [{ mimeType: 'image/png', data: 'AQID' }] });
  chat.enqueue('Q3');
  expect([chat.loading, queued(chat)]).toEqual([true, ['Dropped', 'Q2', 'Q3']]);
  chat.dequeue(chat.queue[0].id);
  await answerWith(site.fast, undefined, 'A1');
  expect(promptOf(await answerWith(site.smart, undefined, 'A2'))).toEqual([
    'user: Q1',
    'assistant: A1',
    'user: <file>|Q2',
  ]);
  await answerWith(site.fast, shows(chat, 'Q1', 'A1', 'Q2', 'A2', 'Q3', 'A3'), 'A3');
  expect(chat.queue).toEqual([]);
});

test('waits after a failed reply and after a refused message, and loses nothing', async () => {
  let refuse: string | undefined;
  const site = createSite({ beforeRun: () => ({ refuse }) });
  const chat = openChat(site);
  const { ended, call } = await beginReply(site.fast, chat);
  chat.enqueue('Q2');
  call.fail(new Error('Down'));
  await ended;
  chat.enqueue('Q3');
  await chat.load();
  expect([contentsOf(chat), queued(chat)]).toEqual([
    ['Q', 'One'],
    ['Q2', 'Q3'],
  ]);

  const retried = chat.retry();
  const again = await site.fast.nextCall();
  refuse = 'Not now';
  again.say('A1');
  again.finish();
  await retried;
  await shows(chat, 'Q', 'A1', 'Q2');
  expect([chat.error.message, queued(chat)]).toEqual(['Not now', ['Q3']]);
  refuse = undefined;
  await answerWith(site.fast, chat.retry(), 'A2');
  await answerWith(site.fast, shows(chat, 'Q', 'A1', 'Q2', 'A2', 'Q3', 'A3'), 'A3');
});

test('goes on once retry has mended a failure that was no reply', async () => {
  const site = createSite();
  const fetch = vi.fn(site.fetch);
  const chat = openChat({ fetch }, { retries: 0 });
  await answerWith(site.fast, chat.send('Q'), 'A');
  fetch.mockImplementationOnce(offline);
  await chat.rate(chat.messages[1].id, 'up');
  chat.enqueue('Q2');
  await chat.retry();
  expect(queued(chat)).toEqual([]);
  await answerWith(site.fast, shows(chat, 'Q', 'A', 'Q2', 'A2'), 'A2');
});

test('goes on after an abort, but not after a revert', async () => {
  const site = createSite();
  const chat = openChat(site);
  await beginReply(site.fast, chat);
  for (const text of ['Q2', 'Q3']) chat.enqueue(text);
  await chat.abort();
  await site.fast.nextCall();
  expect(chat.revert()).toBe('Q2');
  // Requests take their turns, so the abort is through when this one is.
  await chat.rate(chat.messages[1].id, 'up');
  expect([contentsOf(chat), queued(chat)]).toEqual([['Q', 'One'], ['Q3']]);
});

test('does not deny an approval, and follows the reply after it', async () => {
  const site = createSite({
    toolsets: { main: { pay: tool({ inputSchema: z.object({}), execute: () => 1, needsApproval: true }) } },
  });
  const chat = openChat(site, { toolset: 'main' });
  const ended = chat.send('Q');
  chat.enqueue('Q2');
  await callsOf(site.fast, ended, ['pay', {}]);
  expect(queued(chat)).toEqual(['Q2']);
  await answerWith(site.fast, chat.approve(chat.pendingApproval.id), 'A');
  expect(promptOf(await site.fast.nextCall()).slice(-2)).toEqual(['assistant: A', 'user: Q2']);
});

test('stays with its conversation while another is shown, and waits for one that is being fetched', async () => {
  const site = createSite();
  let id = 'first';
  const chat = new Chat(() => ({ fetch: site.fetch, id }));
  onTestFinished(chat.mount());
  chat.enqueue('Q');
  const call = await site.fast.nextCall();
  chat.enqueue('Q2');
  id = 'second';
  expect(chat.queue).toEqual([]);
  call.say('A');
  call.finish();
  await expect.poll(() => chat.status).toBe('idle');
  id = 'first';
  expect(queued(chat)).toEqual(['Q2']);
  await answerWith(site.fast, shows(chat, 'Q', 'A', 'Q2', 'A2'), 'A2');
});
