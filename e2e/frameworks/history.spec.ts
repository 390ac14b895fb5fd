import { expect, test } from './harness.ts';

const text = `${'Some words. '.repeat(60)}\n\n\`\`\`js\ngo();\n\`\`\``;

test("a server's history is skipped far from the screen, and laid out on it and in print", async ({
  harness,
  page,
}) => {
  await harness.open({ text, messages: 40 });
  const far = harness.message(20);
  await expect(harness.root).toHaveCSS('content-visibility', 'visible');
  await expect(far).toHaveCSS('content-visibility', 'auto');
  await page.emulateMedia({ media: 'print' });
  await expect(far).toHaveCSS('content-visibility', 'visible');
  await page.emulateMedia({ media: 'screen' });
  await far.getByRole('button', { name: 'Copy' }).hover();
  await expect(far).toHaveCSS('content-visibility', 'visible');
  await expect(harness.root).toHaveCSS('content-visibility', 'auto');
});

test('a finished message streams on, and is never skipped while it does', async ({ harness }) => {
  await harness.open({ text, messages: 40 });
  await harness.set({ text: `${text}\n\nMore **wor`, streaming: true }, 20);
  await expect(harness.message(20).locator('strong')).toHaveText('wor');
  await expect(harness.message(20)).not.toHaveAttribute('data-rm-height');
});
