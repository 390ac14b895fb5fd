import { readFileSync } from 'node:fs';
import { expect, test } from './playground.ts';

test('a chosen or dropped file opens, and an undecodable one changes nothing', async ({ playground, page }) => {
  await playground.open('Mine');
  await playground.openFile('old.md', Buffer.from('Un\ncafé noir', 'latin1'));
  await expect(playground.alert).toHaveText('“old.md” was not opened: line 2 is not valid UTF-8. Save it as UTF-8.');
  await expect(playground.preview).toHaveText('Mine');

  await playground.openFile('windows.md', Buffer.from('\ufeff# Café 🌊\r\n', 'utf16le'));
  await expect(playground.preview.getByRole('heading')).toHaveText('Café 🌊');
  await playground.button('Restore it').click();
  await expect(playground.preview).toHaveText('Mine');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['*Dropped*'], 'dropped.md'));
    return transfer;
  });
  await playground.source.dispatchEvent('drop', { dataTransfer });
  await expect(playground.preview.locator('em')).toHaveText('Dropped');
});

test('the export is the whole text, as a page that needs nothing and runs nothing', async ({ playground, page }) => {
  await playground.open('# A </title> B\n\n$x^2$ <script>alert(1)</script>\n\n```js\nlet a\n```');
  await playground.scrubber.fill('3');
  const [download] = await Promise.all([page.waitForEvent('download'), playground.button('Export HTML').click()]);
  expect(download.suggestedFilename()).toBe('rillmark.html');
  const html = readFileSync(await download.path(), 'utf8');

  await page.goto('about:blank');
  await page.setContent(html);
  await expect(page).toHaveTitle('A </title> B');
  await expect(page.locator('math')).toBeVisible();
  await expect(page.locator('[style*="--rm-light"]', { hasText: 'let' })).toBeVisible();
  await expect(page.locator('p')).toContainText('<script>alert(1)</script>');
  await expect(page.locator('script, link, button')).toHaveCount(0);
});
