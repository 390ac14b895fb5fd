import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from './playground.ts';

const FIXTURE = new URL('../../apps/playground/test/fixtures/link-v1.txt', import.meta.url);
const VERSION_1 = readFileSync(FIXTURE, 'utf8').trim();

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a shared link carries the text and the options to another browser', async ({ playground, page }) => {
  await playground.open('==日本語== 🌊');
  await playground.button('Options').click();
  await playground.option('Highlight').check();
  await playground.button('Share').click();
  await expect(page.getByRole('status')).toContainText('Link copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());

  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(playground.preview.locator('mark')).toHaveText('日本語');
});

test('a version 1 link opens beside the draft, and its options do not stay', async ({ playground, page }) => {
  await playground.open('==Mine==', VERSION_1);
  await expect(playground.preview.getByRole('heading')).toHaveText('Shared in version 1');
  await expect(playground.preview.locator('mark')).toHaveText('a mark');
  await playground.samples.selectOption('Your draft');
  await expect(playground.preview).toHaveText('==Mine==');
  expect(new URL(page.url()).hash).toBe('');
});

test('a damaged, oversized or later link says so, and leaves the draft alone', async ({ playground, page }) => {
  await playground.open('Mine', VERSION_1.slice(0, -20));
  await expect(playground.alert).toHaveText(/This link is damaged.* Your draft is unchanged\./);

  const huge = deflateSync(JSON.stringify({ text: 'a'.repeat(40_000_000) })).toString('base64url');
  await page.goto(`/#share=1.${huge}`);
  await expect(playground.alert).toContainText('too large');
  await page.goto('/#share=2.abc');
  await expect(playground.alert).toContainText('version 2');

  await expect(playground.preview).toHaveText('Mine');
  expect(await playground.storedDraft()).toEqual({ version: 1, text: 'Mine' });
});
