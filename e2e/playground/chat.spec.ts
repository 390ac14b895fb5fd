import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { ChatPage } from '../frameworks/chat-page.ts';
import { startHost, startProvider } from './servers.ts';

const KEY = 'sk-the-right-one';
const VERSION_1 = JSON.parse(
  readFileSync(new URL('../../apps/playground/test/fixtures/endpoint-v1.json', import.meta.url), 'utf8'),
);

const test = base.extend<{
  host: Awaited<ReturnType<typeof startHost>>;
  provider: Awaited<ReturnType<typeof startProvider>>;
}>({
  host: async ({ baseURL }, use) => {
    const host = await startHost(baseURL as string);
    await use(host);
    host.close();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  provider: async ({}, use) => {
    const provider = await startProvider(KEY);
    await use(provider);
    provider.close();
  },
});

test.use({ reducedMotion: 'reduce' });

/** Gives the stored endpoint, after storing `record` if there is one. */
function storedEndpoint(page: Page, record?: object): Promise<unknown> {
  return page.evaluate(async (record) => {
    const done = <Result>(request: IDBRequest<Result>) =>
      new Promise<Result>((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const opening = indexedDB.open('rillmark-playground', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore('settings');
    const store = (await done(opening)).transaction('settings', 'readwrite').objectStore('settings');
    if (record) store.put(record, 'endpoint');
    const stored = await done(store.get('endpoint'));
    await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
    return stored;
  }, record);
}

async function download(page: Page, control: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await file.path(), 'utf8');
}

test('from any folder, it starts when opened, and outlasts a reload and shows in a second tab', async ({
  page,
  context,
  host,
  provider,
}) => {
  await page.goto(host.address);
  const link = page.getByRole('link', { name: 'Chat' });
  await expect(link).toBeVisible();
  expect(host.asked.filter((path) => path.includes('chat'))).toEqual([]);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);

  await storedEndpoint(page, { ...VERSION_1, address: `${provider.origin}/v1`, key: KEY });
  await link.click();
  const chat = new ChatPage(page);
  await expect(chat.model).toHaveValue('replay');
  await chat.pick({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('My notes') });
  await chat.send('Some lists');
  await expect(chat.answers).toContainText('I was given notes.txt');
  await expect(chat.conversations).toHaveText('Three days in Lisbon');
  expect(provider.bodies).toEqual([]);

  provider.finishes = false;
  await chat.model.selectOption({ index: 3 });
  await chat.button('Regenerate').click();
  await expect(chat.answers).toHaveText('From your model');
  await page.reload();
  await expect(chat.answers).toHaveText('From your model');
  await expect(chat.status).toHaveText('Writing…');
  const second = new ChatPage(await context.newPage());
  await second.open(await chat.conversations.evaluate((link: HTMLAnchorElement) => link.href));
  await expect(second.answers).toHaveText('From your model');
  await expect(second.status).toHaveText('Writing…');
  await second.button('Stop').click();
  await expect(chat.lastRow).toContainText(/2 \/ 2.*Stopped/);
  expect(await download(page, page.getByRole('link', { name: 'notes.txt' }))).toBe('My notes');
  expect(host.asked.filter((path) => path.includes('/api/') || !path.startsWith('/some/folder/'))).toEqual([]);
});

test('an own model is checked, answers, and is forgotten', async ({ page, context, provider }) => {
  const chat = new ChatPage(page);
  const dialog = page.getByRole('dialog');
  const field = (name: string) => dialog.getByRole('textbox', { name });
  const urls: string[] = [];
  context.on('request', (request) => urls.push(request.url()));
  async function check(path: string, key: string): Promise<void> {
    await field('Address').fill(provider.origin + path);
    await field('Key').fill(key);
    await page.keyboard.press('Enter');
  }

  await chat.open('/chat.html');
  await chat.activateByKeys(chat.button('Your own model'));
  await expect(field('Key')).toHaveAccessibleDescription(/kept in this browser, unencrypted.*can read it/);
  await field('Model').fill('small');
  await check('/private/v1', KEY);
  await expect(dialog.getByRole('alert')).toContainText(`has to allow the origin ${new URL(page.url()).origin}`);
  await check('/v2', KEY);
  await expect(dialog.getByRole('alert')).toContainText('no chat API at');
  await check('/v1', 'sk-wrong');
  await expect(dialog.getByRole('alert')).toContainText('refused the key');
  await expect(field('Key')).toBeFocused();
  expect(await storedEndpoint(page)).toBeUndefined();
  await check('/v1', KEY);
  await expect(chat.model).toHaveValue(/^small/);
  await expect(chat.button('Your own model')).toBeFocused();
  expect(await storedEndpoint(page)).toEqual({ ...VERSION_1, address: `${provider.origin}/v1`, key: KEY });

  await chat.send('Hello there');
  await expect(chat.answers).toHaveText('From your model');
  await expect(chat.conversations).toHaveText('From your model');
  // The check, the answer and the title.
  expect(provider.bodies.map(Object.keys)).toEqual(Array(3).fill(['model', 'messages', 'stream']));
  await chat.conversations.hover();
  const exported = await download(page, chat.button('Export From your model'));
  expect(exported).toContain('Hello there');

  provider.key = 'sk-another';
  await chat.send('And now?');
  await chat.button('Find out why').click();
  await expect(dialog.getByRole('alert')).toContainText('refused the key');
  const others = [await page.content(), await page.evaluate(() => JSON.stringify(localStorage))];
  expect([exported, ...urls, ...others].filter((text) => text.includes(KEY))).toEqual([]);

  const second = new ChatPage(await context.newPage());
  await second.open('/chat.html');
  await expect(second.model).toHaveValue(/^small/);
  await chat.button('Forget the key').click();
  for (const { model } of [chat, second]) await expect(model).toHaveValue('replay');
  expect(await storedEndpoint(page)).toBeUndefined();
});

test.describe('on a phone, in the dark', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, colorScheme: 'dark' });

  test('it passes axe, with an endpoint that version 1 stored', async ({ page }) => {
    await page.goto('/icon.svg');
    await storedEndpoint(page, VERSION_1);
    const chat = new ChatPage(page);
    await chat.open('/chat.html');
    await expect(chat.model.getByRole('option').last()).toHaveText('small (api.example.com)');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await chat.button('Your own model').tap();
    await expect(chat.button('Forget the key')).toBeInViewport();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
});
