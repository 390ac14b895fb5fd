import { type StaticSite, startSite } from '../service-worker/static-site.ts';
import { expect, test } from './tab.ts';

let site: StaticSite;
test.beforeEach(async () => {
  site = await startSite();
});
test.afterEach(() => site.close());

test('the IndexedDB stores keep their contracts', async ({ tab }) => {
  await tab.driver.goto(`${site.origin}/project/stores`);
  const { count, failures } = await tab.run(() => window.results);
  expect(failures).toEqual([]);
  expect(count).toBeGreaterThan(40);
});

test('a service worker answers on the first visit, and goes on through a reload', async ({ tab }) => {
  const shown = () => expect.poll(() => tab.run(() => window.app.shown()), { intervals: [50] });
  await tab.driver.goto(`${site.origin}/project/`);
  await tab.run(() => void window.app.chat.send('Tea?'));
  const call = await site.provider.nextCall();
  call.say('Yes, ');
  await shown().toEqual({ status: 'streaming', texts: ['Tea?', 'Yes, '], error: null });

  await tab.driver.goto(`${site.origin}/project/?again`);
  await shown().toEqual({ status: 'streaming', texts: ['Tea?', 'Yes, '], error: null });
  call.say('please.');
  call.finish();
  await shown().toEqual({ status: 'idle', texts: ['Tea?', 'Yes, please.'], error: null });
  expect(site.missed).toEqual([]);
});

test('a page that is being left sends nothing to the network', async ({ tab }) => {
  for (let visit = 0; visit < 4; visit++) {
    await tab.driver.goto(`${site.origin}/project/?${visit}`);
    await tab.run(async () => {
      const init = { method: 'POST', body: '{}' };
      const post = () => window.app.fetch('/project/api/chat/runs', init).catch(() => {});
      await post();
      setInterval(post, 8);
    });
  }
  await tab.driver.goto(`${site.origin}/blank`);
  expect(site.missed).toEqual([]);
});

test('a completion that is no longer wanted stops its model in the worker', async ({ tab }) => {
  await tab.driver.goto(`${site.origin}/project/`);
  await tab.run(() => window.app.completion.update('Boil the'));
  const unwanted = await site.provider.nextCall();
  await tab.run(() => window.app.completion.update('Warm the'));
  await site.provider.answer(' pot');
  await expect.poll(() => tab.run(() => window.app.completion.suggestion)).toBe(' pot');
  await unwanted.expectClosed();
});
