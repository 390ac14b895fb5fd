import { expect as expectSoon, type HarnessPage, test } from './harness.ts';

/** Three libraries load and warm up at once. */
const expect = expectSoon.configure({ timeout: 60_000 });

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

/** Opens a message with formulas, code and diagrams, both good and bad, and waits until all of them are drawn. */
export async function openWithAllPlugins(harness: HarnessPage): Promise<void> {
  test.slow();
  await harness.open({ text: TEXT, plugins: ['shiki', 'katex', 'mermaid'] });
  await expect(harness.root.locator('.katex')).toHaveCount(2);
  await expect(harness.root.locator('.rm-diagram-view > svg')).toBeVisible();
  await expect(harness.root.locator('.rm-error')).toBeVisible();
  await expect(harness.root.locator('[style*="--rm-light"]', { hasText: 'export' })).toBeVisible();
}
