import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './playground.ts';

const TEXT = `## Title

Some **text**, \`code\` and [a link](#title).

\`\`\`monaco typescript
const list = [(1)]; // A comment
\`\`\`

| a | b |
|---|---|
| 1 | 2 |
`;

async function expectAccessible(page: Page): Promise<void> {
  // Axe walks all of Monaco's elements.
  test.slow();
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
}

// Axe would measure words that are still fading in.
test.use({ reducedMotion: 'reduce' });

for (const colorScheme of ['light', 'dark'] as const) {
  test(`it passes axe in the system's ${colorScheme} theme`, async ({ playground, page }) => {
    await page.emulateMedia({ colorScheme });
    await playground.open(TEXT, '#share=damaged');
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    await playground.button('Options').click();
    await playground.preview.getByRole('heading').click();
    await playground.scrubber.fill(String(TEXT.indexOf('| 1')));
    await expect(playground.preview.locator('.view-lines')).toContainText('comment');
    await expectAccessible(page);
    await expect(await playground.showTab('Tree')).toContainText('table');
    await expectAccessible(page);
  });
}

test('a chosen theme reaches the editor and outlasts a reload', async ({ playground, page }) => {
  await playground.open('Text');
  await playground.button('Use the dark theme').click();
  await page.reload();
  await expect(playground.preview).toHaveCSS('color-scheme', 'dark');
  await expect(playground.source.locator('.monaco-editor')).toHaveClass(/vs-dark/);
});

test('the keyboard leaves the editor and moves through the tabs', async ({ playground, page }) => {
  await playground.open('Text');
  await playground.source.click();
  await page.keyboard.press(process.platform === 'darwin' ? 'Control+Shift+m' : 'Control+m');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tab', { name: 'Preview' })).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('tabpanel', { name: 'HTML' })).toContainText('Text</p>');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true });

  test('the editor is a tab, which opens at the block that was tapped', async ({ playground, page }) => {
    await playground.open(`${TEXT}${'\nMore.\n'.repeat(40)}\nThe end.`);
    await expect(playground.source).toBeHidden();
    for (const control of await page
      .locator('.masthead, .output-bar, .transport')
      .locator('button, select, .cost > span')
      .all()) {
      await expect(control).toBeInViewport({ ratio: 0.95 });
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expectAccessible(page);

    await playground.preview.getByText('The end.').tap();
    await playground.showTab('Markdown');
    await expect(playground.source.getByText('The end.')).toBeInViewport();
    await playground.append('!');
    await expect(await playground.showTab('Preview')).toContainText('The end.!');
  });
});
