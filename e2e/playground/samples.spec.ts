import { expect, test } from './playground.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('the answer with sources has chips, and any other text has none', async ({ playground, page }) => {
  await playground.open('Mine [1].');
  await expect(playground.preview).toHaveText('Mine [1].');
  await expect(playground.preview.locator('.rm-chip')).toHaveCount(0);
  await playground.samples.selectOption('An answer with sources');
  await playground.preview.getByRole('link', { name: 'Source 4' }).hover();
  await expect(page.getByRole('note')).toContainText('The Bay of Fundy');
});

test("the agent's transcript has colours, paths that open, and a chart that grows", async ({ playground, page }) => {
  await playground.open();
  await playground.samples.selectOption('A coding agent’s transcript');
  await expect(playground.preview.getByText('Expected 1.00, but got 0.99')).toHaveAttribute('style', /--rm-light/);
  await playground.preview.getByRole('link', { name: 'test/cart.test.ts:18' }).click();
  await expect(page.getByText('Your app would open test/cart.test.ts at line 18.')).toBeVisible();
  await expect(playground.preview.getByRole('meter')).toHaveCount(4);
  await playground.scrubber.fill(String(Number(await playground.scrubber.getAttribute('max')) - 60));
  await expect(playground.preview.getByRole('meter')).toHaveCount(2);
});
