import { expect, test } from './harness.ts';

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
