import { expect, type Page, test } from '@playwright/test';

async function play(page: Page, text: string): Promise<void> {
  await page.goto('/worker');
  await expect(page.locator('.rillmark')).toHaveText(/\w/);
  await page.getByRole('textbox').fill(text);
  await page.getByRole('button', { name: 'Play' }).click();
}

test('a worker parses the stream, and a finished block keeps its DOM node', async ({ page }) => {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  const rows = Array.from({ length: 12 }, (_, row) => `| row ${row} | **${row}** |\n`).join('');
  await play(page, `Opening words.\n\n| name | number |\n|---|---|\n${rows}\nClosing words.`);
  const root = page.locator('.rillmark');
  const opening = await root.getByText('Opening words.').elementHandle();

  await expect(root).toContainText('Closing words.');
  await expect(root).not.toHaveAttribute('aria-busy', 'true');
  await expect(root.locator('tbody strong')).toHaveCount(12);
  expect(await opening?.evaluate((element) => element.isConnected)).toBe(true);
  expect(page.workers()).toHaveLength(1);
  expect(problems).toEqual([]);
});

test('the worker knows rare entities, and its tree passes the URL policy', async ({ page }) => {
  await play(page, '&CounterClockwiseContourIntegral; [bad](javascript:alert(1)) [good](https://example.com/) end');
  const root = page.locator('.rillmark');
  await expect(root).toHaveText('∳ bad good end');
  await expect(root.locator('a')).toHaveText(['good']);
});

test('a worker that throws is reported, and the text so far stays', async ({ page }) => {
  await play(page, `Shown before. ${'More words. '.repeat(400)}`);
  await expect(page.locator('.rillmark')).toContainText('Shown before.');
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error('out of order');
    });
  });
  await expect(page.locator('.answer').getByRole('alert')).toContainText('out of order');
  await expect(page.locator('.rillmark')).toContainText('Shown before.');
});
