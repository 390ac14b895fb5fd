import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, clipboard, TABLE } from './controls.ts';
import { expect, stopTime, test } from './harness.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';

async function downloaded(page: Page, act: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return [download.suggestedFilename(), await readFile(await download.path(), 'utf8')];
}

test('code is copied, selected and saved without its line numbers', async ({ harness, page }) => {
  await harness.open({ text: '```ts title="../src/app.ts" showLineNumbers {3}\nlet a;\n\n  a = 1;\n```' });
  await stopTime(page);
  await expect(page.locator('.rm-title')).toHaveText('../src/app.ts');
  await expect(page.locator('[data-rm-marked]')).toHaveAttribute('data-rm-number', '3');

  await button(page, 'Copy').press('Enter');
  await expect(button(page, 'Copied')).toBeFocused();
  expect(await clipboard(page)).toBe('let a;\n\n  a = 1;');
  expect(await downloaded(page, () => button(page, 'Download').click())).toEqual(['app.ts', 'let a;\n\n  a = 1;\n']);

  await harness.root.selectText();
  await page.keyboard.press('ControlOrMeta+c');
  expect((await clipboard(page)).trim()).toBe('let a;\n\n  a = 1;');
});

test('a success and a failure are said by a live region that was there before, mid-stream too', async ({
  harness,
  page,
}) => {
  await harness.open({
    text: '```\nsaid\n```',
    streaming: true,
    props: { controls: { download: false }, labels: { copied: 'Kopiert' } },
  });
  await stopTime(page);
  const region = await harness.root.locator('[aria-live="polite"][aria-busy="false"]').elementHandle();
  const said = () => region?.evaluate((element) => element.isConnected && element.textContent);
  expect(await said()).toBe('');
  await button(page, 'Copy').click();
  await expect.poll(said).toBe('Kopiert');
  await page.clock.runFor(2000);
  await expect.poll(said).toBe('');

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
  });
  await button(page, 'Copy').click();
  await expect.poll(said).toBe('Failed');
});

test("a control takes the app's icon, and keeps its name", async ({ harness, page }) => {
  await harness.open({ text: '```\nmine\n```', fixtures: 'stable' });
  await expect(button(page, 'Copy').locator('*')).toHaveAttribute('data-fixture', 'icon');
  await expect(button(page, 'Download').locator('svg')).toBeVisible();
  await button(page, 'Copy').click();
  await expect.poll(() => clipboard(page)).toBe('mine');
});

test('tall code follows the stream, lets the reader scroll, and expands', async ({ harness, page }) => {
  const code = (lines: number) => `\`\`\`js\n${'call();\n'.repeat(lines)}`;
  const pre = page.locator('pre');
  const below = () => pre.evaluate((e) => Math.round(e.scrollHeight - e.clientHeight - e.scrollTop));
  await harness.open();
  await harness.stream(code(60), { step: 40, end: false });
  await expect.poll(() => pre.evaluate((e) => e.scrollTop)).toBeGreaterThan(500);
  await expect.poll(below).toBeLessThan(2);

  await pre.evaluate((e) => e.scrollTo(0, 100));
  await harness.stream(code(80), { step: 40 });
  expect(await pre.evaluate((e) => e.scrollTop)).toBe(100);

  await button(page, 'Expand').press('Space');
  await expect(button(page, 'Collapse')).toBeFocused();
  expect(await below()).toBe(0);
});

test('a table is copied and saved from menus, by keyboard and by mouse', async ({ harness, page }) => {
  const item = (name: string) => page.getByRole('menuitem', { name });
  await harness.open({ text: TABLE });
  await stopTime(page);
  await button(page, 'Copy').press('Enter');
  await expect(item('Markdown')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
  await page.keyboard.press('Enter');
  await item('Markdown').press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Copied')).toBeFocused();
  expect(await clipboard(page)).toBe("Name\tSum\na, b\t'=1+1\n");

  await button(page, 'Download').click();
  expect(await downloaded(page, () => item('CSV').click())).toEqual([
    'table.csv',
    '\ufeffName,Sum\r\n"a, b",\'=1+1\r\n',
  ]);
  for (const outside of [button(page, 'Download'), page.locator('h1')]) {
    await button(page, 'Download').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await outside.click();
    await expect(page.getByRole('menu')).toHaveCount(0);
  }

  await harness.set({ controls: false });
  await expect(harness.root.getByRole('button')).toHaveCount(0);
});

test('a table goes on streaming in full screen', async ({ harness, page }) => {
  const dialog = page.getByRole('dialog', { name: 'Full screen' });
  await harness.open({ text: TABLE, streaming: true });
  await button(page, 'Full screen').click();
  await harness.stream(`${TABLE}| later | 3 |\n`);
  await expect(dialog.getByRole('cell', { name: 'later' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'Full screen').and(page.locator(':focus')).press('Enter');
  await button(page, 'Close').click();
  await expect(page.locator('dialog')).toHaveCount(0);
});

test('an image waits for its address and for consent, then loads or fails', async ({ harness, page }) => {
  const requested: string[] = [];
  const answer = Promise.withResolvers<void>();
  await page.route('https://pictures.example/**', async (route) => {
    requested.push(route.request().url());
    await answer.promise;
    await route.fulfill({ contentType: 'image/svg+xml', body: PICTURE });
  });
  await page.route('**/broken.png', (route) => route.fulfill({ contentType: 'image/png', body: 'no picture' }));
  const text = '![Lost](/broken.png) ![Chart](https://pictures.example/a.svg)';
  await harness.open({ text: text.slice(0, -6), streaming: true, props: { imageOrigins: [] } });
  await expect(page.locator('[data-rm-image="failed"]')).toHaveText('LostImage not available');
  await expect(page.locator('[data-rm-image="pending"]')).toBeVisible();

  await harness.stream(text, { step: 1 });
  expect(requested).toEqual([]);
  await page.getByRole('button', { name: /Chart.*pictures\.example/ }).press('Enter');
  const image = page.getByRole('img', { name: 'Chart' });
  await expect(image).toHaveAttribute('data-rm-image', 'loading');
  await expect(image).toBeFocused();
  answer.resolve();
  await expect(image).not.toHaveAttribute('data-rm-image');
  expect(requested).toEqual(['https://pictures.example/a.svg']);
});

test('confirmLinks shows the real address, unless it is allowed', async ({ harness, page, context }) => {
  await context.route(/^https:\/\/[^/]+\.example\//, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  const opened = async (act: () => Promise<void>) => {
    const [tab] = await Promise.all([context.waitForEvent('page'), act()]);
    await tab.waitForURL(/example/);
    return tab.url();
  };
  const link = (name: string) => page.getByRole('link', { name });
  await harness.open({
    text: '[bank](https://bank.example@bаnk.example/in) [docs](https://docs.example/) [top](#top)',
  });
  await page.evaluate(() => window.harness.set({ confirmLinks: { allow: (url) => url === 'https://docs.example/' } }));

  await link('bank').press('Enter');
  await expect(page.getByRole('dialog').locator('p')).toHaveText('https://xn--bnk-6cd.example/in');
  await button(page, 'Cancel').and(page.locator(':focus')).press('Enter');
  await expect(link('bank')).toBeFocused();
  await link('top').click();
  await expect(page).toHaveURL(/#top$/);
  expect(context.pages()).toHaveLength(1);

  await link('bank').click({ button: 'middle' });
  expect(await opened(() => link('Open link').click())).toContain('xn--bnk-6cd.example/in');
  await expect(page.locator('dialog')).toHaveCount(0);
  expect(await opened(() => link('docs').click())).toBe('https://docs.example/');
});
