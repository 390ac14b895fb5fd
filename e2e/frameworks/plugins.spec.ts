import { openWithAllPlugins } from './all-plugins.ts';
import { button } from './controls.ts';
import { expect, test, withAndWithoutOverrides } from './harness.ts';

/** Frameworks hydrate from inline scripts, so those pass. `eval` and WebAssembly do not. */
const POLICY = "default-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:";

test('all three plugins run under a CSP with no unsafe-eval', async ({ harness, page }) => {
  await page.route('**/harness?*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': POLICY } });
  });
  await page.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', (event) => console.error(`Refused: ${event.blockedURI}`));
  });
  await openWithAllPlugins(harness);
  await button(page, 'Full screen').click();
  await expect(page.locator('dialog .rm-diagram-canvas > svg')).toBeVisible();
});

withAndWithoutOverrides(() => {
  test("formulas and coloured code have the DOM renderer's DOM", async ({ harness, page }) => {
    const formulas = String.raw`$$\sqrt{\overrightarrow{ab}} = \cancel{c} \tag{1}$$ So $\color{red}{\binom{n}{k}}$, not $\nosuch$.`;
    await harness.open({ plugins: ['shiki', 'katex'], props: { idPrefix: 'id-' } });
    await page.evaluate(() => window.harness.mountReference());
    await harness.stream(`${formulas}\n\n~~~js {2}\n// One\nlet two;\n~~~`, { step: 20 });
    await expect(async () => {
      const [shown, reference] = await page.evaluate(() => [
        window.harness.outline(0),
        window.harness.outline('reference'),
      ]);
      expect(shown).toMatch(/msqrt.*--rm-light/s);
      expect(shown).toBe(reference);
    }).toPass({ timeout: 15_000 });
  });
});

test('a diagram grows, opens its source and full screen, and gives way to an error', async ({ harness, page }) => {
  const start = '```mermaid\nflowchart LR\n  Start --> Middle\n  Middle --> ';
  const nodes = harness.root.locator('.rm-diagram-view > svg .node');
  await harness.open({ text: start, streaming: true, plugins: ['mermaid'] });
  await expect(nodes).toHaveCount(2);
  await harness.set({ text: `${start}Finish\n\`\`\``, streaming: false });
  await expect(nodes).toHaveCount(3);

  await button(page, 'Show source').press('Enter');
  await expect(harness.root.locator('pre')).toContainText('Middle --> Finish');
  await page.keyboard.press('Enter');
  await expect(nodes).toHaveCount(3);

  await button(page, 'Full screen').click();
  await expect(page.locator('dialog .rm-diagram-canvas .node')).toHaveCount(3);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Full screen')).toBeFocused();

  await harness.set({ text: `${start}((\n\`\`\`` });
  await expect(harness.root.locator('.rm-error')).toContainText(/error on line/i);
  await expect(nodes).toHaveCount(0);
});
