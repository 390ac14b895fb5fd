import { button, clipboard, TABLE } from '../frameworks/controls.ts';
import { expect, stopTime, test } from '../frameworks/harness.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('copying works with no clipboard API, and a refusal is shown', async ({ harness, page }) => {
  await harness.open({ text: '```\nplain http\n```', props: { labels: { copy: 'Kopieren', failed: 'Fehler' } } });
  await stopTime(page);
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true }));
  await button(page, 'Kopieren').click();
  await expect(button(page, 'Copied')).toBeVisible();
  await page.evaluate(() => Reflect.deleteProperty(navigator, 'clipboard'));
  expect(await clipboard(page)).toBe('plain http');

  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
  });
  await page.locator('[data-rm-control^="cop"]').click();
  await expect(button(page, 'Fehler')).toBeVisible();
  expect(await harness.errors()).toEqual(['Refused']);
});

test('each area that scrolls has a name, which can be translated, and none is a landmark', async ({ harness }) => {
  const wide = `\\frac{${'a + '.repeat(20)}b}{2}`;
  const text = `~~~\ncode\n~~~\n\n${TABLE}\n$$\nx\n$$\n\nShort $y$, wide $${wide}$\n\n~~~mermaid\npie\n"A": 1\n~~~`;
  const stops = () =>
    harness.root
      .locator('[tabindex="0"]')
      .evaluateAll((areas) => areas.map((area) => `${area.role} ${area.ariaLabel}`));
  const groups = (...names: string[]) => names.map((name) => `group ${name}`);
  await harness.open({ text, plugins: ['katex', 'mermaid'] });
  expect(await stops()).toEqual(groups('Code', 'Table', 'Formula', 'Formula', 'Diagram'));
  await harness.set({ labels: { code: 'Quelltext', table: 'Tabelle', formula: 'Formel', diagram: 'Bild' } });
  await expect(harness.root.locator('.rm-diagram-view')).toBeVisible();
  expect(await stops()).toEqual(groups('Quelltext', 'Tabelle', 'Formel', 'Formel', 'Bild'));
});

test('the maximum height is the stylesheet’s, and only code that exceeds it can be expanded', async ({
  harness,
  page,
}) => {
  const code = (lines: number) => `\`\`\`js\n${'call();\n'.repeat(lines)}`;
  const pre = page.locator('pre');
  await harness.open();
  await page.addStyleTag({ content: ':root { --rm-code-max-height: 100px }' });
  await harness.stream(code(10), { end: false });
  await expect(pre).toHaveCSS('height', '100px');
  await expect(button(page, 'Expand')).toBeVisible();
  await expect.poll(() => pre.evaluate((e) => e.scrollTop)).toBeGreaterThan(100);

  await harness.stream(code(40), { step: 40 });
  await page.addStyleTag({ content: ':root { --rm-code-max-height: none }' });
  await expect(button(page, 'Expand')).toHaveCount(0);
});
