// Runs the two handlers of docs/model-calls.md as they are printed.
import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import * as kit from '@rillmark/chat-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { puppetModel, used } from './support/model.ts';
import { answerWith, openChat, promptOf, reloaded } from './support/talk.ts';

const PAGE = readFileSync(new URL('../../../docs/model-calls.md', import.meta.url), 'utf8');

/** `declared` has what the example only declares. Its model's name leads to a puppet. */
function siteOf(name: string, declared: object) {
  const model = puppetModel();
  vi.stubGlobal('AI_SDK_DEFAULT_PROVIDER', { languageModel: () => model });
  onTestFinished(() => void vi.unstubAllGlobals());
  const code = stripTypeScriptTypes(PAGE.split(`// ${name}\n`)[1].split('```')[0]).replace(/^import .*|^export /gm, '');
  const given = { ...kit, ...declared };
  const { handle } = new Function(...Object.keys(given), `${code}; return handler`)(...Object.values(given));
  return { model, fetch: (path, init) => handle(new Request(new URL(path, 'http://app.test'), init)) };
}

test('retrieval puts documents into the prompt, and gives the reader only their sources', async () => {
  const search = vi.fn(async () => [{ url: '/tea', title: 'Tea', text: 'Steep it for two minutes.' }]);
  const site = siteOf('retrieval.ts', { search });
  const chat = openChat(site);
  const call = await answerWith(site.model, chat.send('How long?'), 'Two minutes [1]');
  expect(promptOf(call)[0]).toContain('[1] Steep it for two minutes.');
  await answerWith(site.model, chat.generateTitle(), 'Steeping tea');
  expect(search.mock.calls).toEqual([['How long?', expect.any(String)]]);
  expect((await reloaded(site, chat.id)).messages[1].citations).toEqual([{ id: '1', url: '/tea', title: 'Tea' }]);
});

test('the quota refuses an owner who has used it, until the next day', async () => {
  const site = siteOf('quota.ts', { userIdOf: ({ headers }) => headers.get('x-user') });
  const [ada, bob] = ['ada', 'bob'].map((user) => openChat(site, { headers: { 'x-user': user } }));
  const now = vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-01-01T12:00Z') });
  onTestFinished(() => void vi.useRealTimers());
  const ended = ada.send('Q');
  (await site.model.nextCall()).finish('stop', used(150_000, 50_000));
  await ended;
  await ada.send('Q2');
  expect(ada.error).toMatchObject({ code: 'forbidden', message: "You have used today's tokens." });
  await answerWith(site.model, bob.send('Q'), 'A');
  now.setSystemTime(new Date('2027-01-02T00:00Z'));
  await answerWith(site.model, ada.retry(), 'A2');
  expect([ada, bob].map(({ messages }) => messages.at(-1).content)).toEqual(['A2', 'A']);
});
