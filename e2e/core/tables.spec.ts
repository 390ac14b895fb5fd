import type { Locator } from '@playwright/test';
import { expect, test } from '../frameworks/harness.ts';

const overflow = (element: Locator) => () => element.evaluate((e) => e.scrollWidth - e.clientWidth);

test('on a phone, many columns of prose scroll; few or short ones fit', async ({ harness, page }) => {
  const table = (columns: number, cell: string) =>
    `|${' A |'.repeat(columns)}\n|${'---|'.repeat(columns)}\n|${` ${cell} |`.repeat(columns)}\n\n`;
  const prose = 'it is a long row of text '.repeat(3);
  const scrollers = page.locator('.rm-scroll');
  await page.setViewportSize({ width: 360, height: 640 });
  await harness.open({ text: table(2, prose) + table(5, '1') + table(4, prose) });
  expect(await overflow(scrollers.nth(0))()).toBe(0);
  expect(await overflow(scrollers.nth(1))()).toBe(0);
  expect((await page.locator('td').last().boundingBox())?.width).toBeGreaterThan(120);
  expect(await overflow(page.locator('html'))()).toBe(0);

  await page.setViewportSize({ width: 800, height: 640 });
  expect(await overflow(scrollers.nth(2))()).toBe(0);
});

test('frozen columns make room for a longer word, and follow the window', async ({ harness, page }) => {
  const table = `| N | Note |\n|---|---|\n${`| 1 | ${'word '.repeat(40)}|\n`.repeat(40)}`;
  await harness.open({ text: table, streaming: true });
  await expect(page.locator('[data-rm-settled]')).toHaveCount(1);
  await harness.stream(`${table}| 1234567890123 | a |\n`, { end: false });
  const cell = page.getByRole('cell', { name: '1234567890123' });
  await expect.poll(overflow(cell)).toBe(0);
  expect((await cell.boundingBox())?.height).toBeLessThan(45);

  await page.setViewportSize({ width: 360, height: 640 });
  await expect.poll(overflow(page.locator('[data-rm-settled]'))).toBe(0);
  expect(await overflow(cell)()).toBe(0);
});

test('in print a table fits the page, and short words stay whole', async ({ harness, page }) => {
  await page.setViewportSize({ width: 700, height: 640 });
  await page.emulateMedia({ media: 'print' });
  await harness.open({ text: `| Name | Price |\n|---|---|\n| ${'long'.repeat(200)} | 1 |` });
  expect(await overflow(page.locator('html'))()).toBe(0);
  expect((await page.locator('thead').boundingBox())?.height).toBeLessThan(45);
});
