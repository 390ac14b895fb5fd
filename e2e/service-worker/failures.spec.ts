import { addFile, ask, expect, expectChat, pageWith, savedText, test } from './site.ts';

/** A dead run is found out when its lease lapses. */
const SHORT_LEASE = 'leaseMs=3000';
const INTERRUPTED = expect.stringMatching(/^interrupted: /);

async function beginAnswer(page, site, settings) {
  await page.goto(pageWith(settings));
  await ask(page, 'Tea?');
  const call = await site.provider.nextCall();
  call.say('Yes, ');
  await expect.poll(() => savedText(page), { intervals: [50] }).toContain('Yes, ');
  return call;
}

async function killWorker(page) {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('ServiceWorker.enable');
  await protocol.send('ServiceWorker.stopAllWorkers');
}

const textsOf = (page) => page.evaluate(() => window.app.shown().texts);

test('a killed worker leaves an interrupted answer with its text, and the chat goes on', async ({ page, site }) => {
  const call = await beginAnswer(page, site, SHORT_LEASE);
  await killWorker(page);
  await call.expectClosed();
  await expectChat(page, 'error', ['Tea?', 'Yes, '], INTERRUPTED);

  await page.reload();
  await expect.poll(() => page.evaluate(() => window.app.chat.messages[1]?.error?.code)).toBe('interrupted');
  await ask(page, 'Go on');
  await site.provider.answer('please.');
  await expectChat(page, 'idle', ['Tea?', 'Yes, ', 'Go on', 'please.']);
});

test('a full storage ends the answer, says so, and lets conversations be read and deleted', async ({ page, site }) => {
  const protocol = await page.context().newCDPSession(page);
  const setQuota = (quotaSize) => protocol.send('Storage.overrideQuotaForOrigin', { origin: site.origin, quotaSize });
  await setQuota(5_000_000);
  const call = await beginAnswer(page, site, SHORT_LEASE);
  await page.evaluate(addFile, 1);
  await setQuota(1);
  // Chromium remembers how much room there was, until a write needs more.
  await expect(page.evaluate(addFile, 6_000_000)).rejects.toThrow('is full');
  call.say('please.');
  await call.expectClosed();
  await expectChat(page, 'error', ['Tea?', 'Yes, '], INTERRUPTED);

  await page.reload();
  await expect.poll(() => textsOf(page)).toEqual(['Tea?', 'Yes, ']);
  await ask(page, 'Go on');
  await expectChat(page, 'error', ['Tea?', 'Yes, ', 'Go on'], "too-large: The browser's storage for this site is full");
  const remove = () => new window.app.IDBConversationStore().delete({ owner: 'local', id: 'other' });
  expect(await page.evaluate(remove)).toBe(true);
  await setQuota(5_000_000);
  await page.evaluate(() => void window.app.chat.retry());
  await site.provider.answer('please.');
  await expectChat(page, 'idle', ['Tea?', 'Yes, ', 'Go on', 'please.']);
});

test('an updated worker takes over when the answer has ended', async ({ page, site }) => {
  const call = await beginAnswer(page, site, 'skipWaiting');
  site.files.set(
    '/project/worker.js',
    site.files.get('/project/worker.js').replace('provider("puppet")', 'provider("newer")'),
  );
  await page.evaluate(async () => void (await (await window.app.registering).update()));
  const isWaiting = () => page.evaluate(async () => !!(await window.app.registering).waiting);
  await expect.poll(isWaiting).toBe(true);
  call.say('please.');
  call.finish();
  await expectChat(page, 'idle', ['Tea?', 'Yes, please.']);

  await expect.poll(isWaiting).toBe(false);
  await ask(page, 'Milk?');
  await site.provider.answer('No.');
  await expectChat(page, 'idle', ['Tea?', 'Yes, please.', 'Milk?', 'No.']);
  expect(site.provider.calls.map(({ body }) => body.model)).toEqual(['puppet', 'newer']);
});

test("an agent's approval outlasts the worker that asked for it", async ({ page, site }) => {
  await page.goto('/project/');
  await page.evaluate(() => window.app.agent.send('Tea?'));
  await killWorker(page);
  await page.reload();
  await page.evaluate(() => window.app.agent.load());
  expect(site.provider.calls).toEqual([]);
  await Promise.all([
    page.evaluate(({ agent } = window.app) => agent.approve(agent.pendingApproval.id)),
    site.provider.answer('Brewed.'),
  ]);
  await expect.poll(() => page.evaluate(() => window.app.agent.messages.at(-1).content)).toBe('Brewed.');
});
