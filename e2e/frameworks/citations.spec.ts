import { expect, test, withAndWithoutOverrides } from './harness.ts';

withAndWithoutOverrides(() => {
  test('a chip comes from the server, and opens its card', async ({ harness, page, request }) => {
    const scene = { text: 'High tide [1][2].', plugins: ['citations'] };
    expect(await (await request.get(harness.url(scene))).text()).toContain('aria-label="Source 2: Harbour log"');
    await harness.open(scene);
    await page.getByRole('link', { name: 'Source 1: The moon and the tides' }).focus();
    await expect(page.getByRole('note')).toHaveText('tides.exampleThe moon and the tidesThe moon pulls on the oceans.');
    await page.keyboard.press('Tab');
    await expect(page.getByRole('note')).toHaveText('Harbour log');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('note')).toHaveCount(0);
  });

  test('sources that come late remount nothing', async ({ harness, page }) => {
    await harness.open({ plugins: ['noCitations'] });
    await harness.stream('High **tide** [1], `low` tide [2].\n\n| a [1] |\n|-|\n\n```js\nb\n```');
    await expect(harness.root).toContainText('High tide [1], low tide [2].');
    const before = await harness.root.evaluateHandle((root) => [...root.querySelectorAll('*')]);
    await page.evaluate(() => window.harness.setPlugins(['citations']));
    await expect(harness.root.locator('.rm-chip')).toHaveCount(3);
    expect(await before.evaluate((elements) => elements.filter((element) => !element.isConnected).length)).toBe(0);
  });
});
