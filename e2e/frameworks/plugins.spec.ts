import { AxeBuilder } from '@axe-core/playwright';
import { expect as expectSoon, test } from './harness.ts';

/** Three libraries load and warm up at once. */
const expect = expectSoon.configure({ timeout: 60_000 });

/** Frameworks hydrate from inline scripts, so those pass. `eval` and WebAssembly do not. */
const POLICY = "default-src 'self' 'unsafe-inline'; font-src 'self' data:; img-src 'self' data:";

const TEXT = `So $e^{i\\pi} = -1$, but $\\nosuch{x}$ is bad.

$$
\\int_0^1 x^2 \\, dx
$$

\`\`\`js {2}
// A comment
export const greet = (name) => \`Hello \${name}\` + 1;
\`\`\`

\`\`\`mermaid
flowchart LR
  Ask --> Answer
\`\`\`

\`\`\`mermaid
flowchart LR
  Ask --> ((
\`\`\``;

test('all three plugins run under a CSP with no unsafe-eval, and pass axe in light and dark', async ({
  harness,
  page,
}) => {
  test.slow();
  await page.route('**/harness?*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': POLICY } });
  });
  await page.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', (event) => console.error(`Refused: ${event.blockedURI}`));
  });
  await harness.open({ text: TEXT, plugins: ['shiki', 'katex', 'mermaid'] });
  await expect(harness.root.locator('.katex')).toHaveCount(2);
  await expect(harness.root.locator('.rm-diagram-view > svg')).toBeVisible();
  await expect(harness.root.locator('.rm-error')).toBeVisible();
  await expect(harness.root.locator('[style*="--rm-light"]', { hasText: 'export' })).toBeVisible();

  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
  await harness.root.getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator('dialog .rm-diagram-canvas > svg')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
