import { expect, test } from './harness.ts';

test("the demo streams a sample, pauses, and replays the visitor's own text", async ({ harness, page }) => {
  await page.goto('/');
  const answer = page.locator('.answer .rillmark');
  await expect(answer.locator('strong').first()).toHaveText('token bucket');
  await page.getByRole('slider', { name: 'Speed' }).fill('20');
  await page.getByRole('button', { name: 'Restart' }).click();
  await page.getByRole('button', { name: 'Pause' }).click();
  await expect(answer).toHaveAttribute('aria-busy', 'true');

  await page.getByRole('slider', { name: 'Speed' }).fill('2000');
  await page.getByRole('textbox', { name: 'Markdown' }).fill('# Mine\n\nWith **bold** text.');
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(answer.locator('h1, p')).toHaveText(['Mine', 'With bold text.']);
  await expect(answer).toHaveAttribute('aria-busy', 'false');

  await page.getByRole('combobox', { name: 'Sample' }).selectOption('tables');
  await expect(answer.locator('table').first()).toBeVisible();
  expect(harness.consoleProblems).toEqual([]);
});
