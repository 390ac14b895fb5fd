import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './harness.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const status = (page: Page) => page.locator('.ask').getByRole('status');
const answer = (page: Page) => page.locator('.answer .rillmark');

/** The models are listed only once the page is hydrated. */
async function ask(page: Page, model: string) {
  await page.goto('/ask');
  await page.getByLabel('Model').selectOption(model);
  await page.getByLabel('Prompt').fill('Show me lists');
  await button(page, 'Send').click();
  await expect(answer(page)).toContainText(/\w/);
}

test('an answer survives a stop and a reload, and belongs to its browser', async ({ harness, page, request }) => {
  const starts: string[] = [];
  page.on('request', (sent) => sent.url().endsWith('/runs') && starts.push(sent.postDataJSON().id));
  await ask(page, 'replay-slow');
  await button(page, 'Stop').click();
  await expect(status(page)).toContainText('Stopped');
  const stopped = (await answer(page).innerText()).length;
  await button(page, 'Resume').click();
  await expect.poll(async () => (await answer(page).innerText()).length).toBeGreaterThan(stopped);

  await page.reload();
  await expect(status(page)).toHaveText('Writing…');
  await button(page, 'Abort').click();
  await expect(status(page)).toHaveText('Aborted.');
  await expect(answer(page)).toHaveAttribute('aria-busy', 'false');
  await page.reload();
  await expect(status(page)).toHaveText('Aborted.');
  await expect.poll(async () => (await answer(page).innerText()).length).toBeGreaterThan(stopped);

  expect(starts).toHaveLength(1);
  expect((await request.get(`/api/chat/runs/${starts[0]}`)).status()).toBe(404);
  expect(harness.consoleProblems).toEqual([]);
});

test('an answer runs to its end, and an oversized prompt is refused and kept', async ({ page }) => {
  await ask(page, 'replay');
  await expect(status(page)).toHaveText('Done.');
  await expect(answer(page)).toContainText("I'll adjust the pace!");
  expect((await new AxeBuilder({ page }).include('.ask').analyze()).violations).toEqual([]);

  await page.route('**/runs', (route) =>
    route.continue({ postData: JSON.stringify({ prompt: 'x'.repeat(1_000_000) }) }),
  );
  await button(page, 'Send').click();
  await expect(page.locator('.ask').getByRole('alert')).toContainText('larger than');
  await expect(page.getByLabel('Prompt')).toHaveValue('Show me lists');
});
