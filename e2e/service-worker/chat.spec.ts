import { ask, expect, expectChat, test } from './site.ts';

test('a running answer and branches show in a second tab, and after a hard reload', async ({ page, context, site }) => {
  await page.goto('/project/');
  await ask(page, 'Tea?');
  await site.provider.answer('No.');
  await expectChat(page, 'idle', ['Tea?', 'No.']);
  await page.evaluate(() => void window.app.chat.regenerate());
  const call = await site.provider.nextCall();
  call.say('Yes, ');

  const second = await context.newPage();
  await second.goto('/project/');
  await expectChat(second, 'streaming', ['Tea?', 'Yes, ']);
  await page.close();
  await second.addInitScript(() => Object.assign(window, { wasBypassed: !navigator.serviceWorker.controller }));
  const protocol = await context.newCDPSession(second);
  await Promise.all([second.waitForEvent('load'), protocol.send('Page.reload', { ignoreCache: true })]);
  expect(await second.evaluate('wasBypassed')).toBe(true);
  call.say('please.');
  await expectChat(second, 'streaming', ['Tea?', 'Yes, please.']);

  await second.evaluate(() => window.app.chat.abort());
  await call.expectClosed();
  await expectChat(second, 'idle', ['Tea?', 'Yes, please.']);
  await second.evaluate(({ chat } = window.app) => chat.switchBranch(chat.branches(chat.messages[1].id)[0]));
  await expectChat(second, 'idle', ['Tea?', 'No.']);
  expect([site.provider.calls.length, site.missed]).toEqual([2, []]);
});

test('a tab keeps the worker alive for a run that it neither began nor reads', async ({ page, context, site }) => {
  const idle = await context.newPage();
  await idle.goto('/project/');
  await expectChat(idle, 'idle', []);
  await idle.evaluate(() => {
    const heard = [];
    new BroadcastChannel('worker-messages').onmessage = ({ data }) => heard.push(data);
    Object.assign(window, { heard });
  });
  site.files.set('/project/plain', '<!doctype html>');
  await page.goto('/project/plain');
  await page.evaluate(async () => {
    const body = JSON.stringify({ id: '1'.repeat(32), prompt: 'Tea?' });
    await fetch('api/chat/runs', { method: 'POST', headers: { 'content-type': 'application/json' }, body });
  });
  await expect.poll(() => idle.evaluate('heard')).toContain('rillmark-chat:ping');
});

test('a request that cannot reach the worker says why, and never goes to the network', async ({ page, site }) => {
  site.files.set('/project/failing.js', "addEventListener('install', (event) => event.waitUntil(Promise.reject()));");
  const expectFailure = (words) => expectChat(page, 'error', [], expect.stringMatching(`^client: .*${words}`));
  await page.goto('/project/?worker=missing.js');
  await expectFailure('could not be registered: .*404');
  await page.goto('/project/?worker=failing.js');
  await expectFailure('failed to install');
  await page.goto('/outside');
  await expectFailure(`outside the service worker's scope, ${site.origin}/project/`);
  await page.goto('/project/?endpoint=/api/chat');
  await expectFailure('Set endpoint to "/project/api/chat"');
  expect(site.missed).toEqual(['/project/missing.js']);
});

test('the worker leaves other paths and origins to the network', async ({ page, site }) => {
  await page.goto('/project/');
  await expectChat(page, 'idle', []);
  const otherOrigin = site.origin.replace('127.0.0.1', 'localhost');
  for (const url of ['api/chatter', `${otherOrigin}/project/api/chat/conversations`]) {
    await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).then(() => {}), url);
  }
  expect(site.missed).toEqual(['/project/api/chatter', '/project/api/chat/conversations']);
});
