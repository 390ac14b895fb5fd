import { expect, test } from '../frameworks/harness.ts';

test.use({ scene: { text: 'High tide [1]. Elsewhere.\n\n| a |\n|-|\n| b [2] |', plugins: ['citations'] } });

test('a card opens on hover, stays while the pointer is on it, and asks nothing of its site', async ({
  harness,
  page,
}) => {
  const hosts = new Set();
  page.on('request', (request) => hosts.add(new URL(request.url()).host));
  await harness.open();
  const card = page.getByRole('note');
  await page.getByRole('link', { name: /^Source 1/ }).hover();
  await card.getByRole('link').hover();
  await expect(card.getByRole('link')).toHaveAttribute('href', 'https://tides.example/moon');
  await page.mouse.move(0, 0);
  await expect(card).toHaveCount(0);
  expect([...hosts]).toEqual([new URL(page.url()).host]);
});

test('only one card is open, and none shows once its chip is scrolled away', async ({ harness, page }) => {
  await harness.open({ text: `[1] and [2].${'\n\nMore.'.repeat(90)}` });
  await page.getByRole('button', { name: /^Source 2/ }).focus();
  await page.getByRole('link', { name: /^Source 1/ }).hover();
  await expect(page.getByRole('note')).toHaveText([/tides/]);
  await page.mouse.move(0, 0);
  await expect(page.getByRole('note')).toHaveCount(0);
  await page.getByRole('link', { name: /^Source 1/ }).focus();
  await expect(page.getByRole('note')).toBeVisible();
  await page.evaluate(() => scrollTo(0, 2000));
  await expect(page.getByRole('note')).toBeHidden();
});

test("Escape closes a card, and not the table's full screen around it", async ({ harness, page }) => {
  await harness.open();
  await page.getByRole('button', { name: 'Full screen' }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Source 2/ })
    .click();
  await expect(page.getByRole('note')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('note')).toHaveCount(0);
  await expect(page.getByRole('dialog')).toBeVisible();
});

test("a table's export keeps a chip and its address", async ({ harness, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await harness.open({ text: '| a |\n|-|\n| b [1][2] |' });
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('menuitem', { name: 'Markdown' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    String.raw`b [\[1\]](https://tides.example/moon)\[2]`,
  );
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test('the first tap opens the card and follows no link, and a tap elsewhere closes it', async ({ harness, page }) => {
    await harness.open({ props: { confirmLinks: true } });
    await page.getByRole('link', { name: /^Source 1/ }).tap();
    await expect(page.getByRole('note')).toBeVisible();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await page.locator('h1').tap();
    await expect(page.getByRole('note')).toHaveCount(0);
    await page.getByRole('link', { name: /^Source 1/ }).tap();
    await page.getByRole('note').getByRole('link').tap();
    await expect(page.getByRole('dialog')).toContainText('tides.example/moon');
  });
});
