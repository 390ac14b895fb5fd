import { AxeBuilder } from '@axe-core/playwright';
import { openWithAllPlugins } from '../frameworks/all-plugins.ts';
import { expect, test } from '../frameworks/harness.ts';

test('all three plugins pass axe in light and dark, and in full screen', async ({ harness, page }) => {
  await openWithAllPlugins(harness);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
  await harness.root.getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator('dialog .rm-diagram-canvas > svg')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
