import type { Locator } from '@playwright/test';
import { expect, test } from './harness.ts';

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

test('a long table freezes its columns without moving a cell', async ({ harness, page }) => {
  const table = (rows: number) =>
    `| Name | A longer heading | N |\n|---|---|--:|\n${'| a | **b** | 1 |\n'.repeat(rows)}`;
  const cells = (row: number) =>
    page
      .locator('tr')
      .nth(row)
      .evaluate((tr) =>
        [...tr.children].map((cell) => {
          const { x, y, width, height } = cell.getBoundingClientRect();
          return [x, y + scrollY, width, height].map(Math.round);
        }),
      );
  await harness.open({ text: table(30), streaming: true });
  const before = await cells(30);
  await harness.stream(table(40), { step: 50, end: false });
  await expect(page.locator('[data-rm-settled]')).toHaveCount(1);
  await harness.stream(`${table(70)}| a needle in a much longer cell than any before it | b | 2 |\n`, {
    step: 50,
    end: false,
  });
  expect(await cells(30)).toEqual(before);
  expect((await cells(71)).map(([x]) => x)).toEqual(before.map(([x]) => x));
  await expect(page.getByRole('row')).toHaveCount(72);
  expect(await page.evaluate(() => Reflect.get(window, 'find').call(window, 'a needle'))).toBe(true);

  const last = await cells(71);
  await harness.set({ streaming: false });
  expect([await cells(30), await cells(71)]).toEqual([before, last]);
  await page.locator('table').selectText();
  expect(await harness.selection()).toContain('\na\tb\t1\n');

  await harness.set({ text: '| Other |\n|---|\n| table |' });
  await expect(page.locator('[data-rm-settled]')).toHaveCount(0);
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
