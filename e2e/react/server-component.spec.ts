import { expect, test } from '../frameworks/harness.ts';

test('a server component shows a text and a tree, which hydrate', async ({ harness, page }) => {
  const response = await page.goto('/server');
  expect(await response?.text()).toContain('<table');
  await expect(page.getByRole('article', { name: 'From text' }).locator('sup a').first()).toBeVisible();
  await expect(page.getByRole('article', { name: 'From a tree' }).locator('table').first()).toBeVisible();
  await page.getByRole('link', { name: 'Stream', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  expect(harness.consoleProblems).toEqual([]);
});
