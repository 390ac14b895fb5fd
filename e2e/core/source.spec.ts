import { textStream } from '@rillmark/core/source';
import { expect, test } from '../frameworks/harness.ts';

test("the app's own page is no answer", async ({ harness, page }) => {
  await harness.open();
  await page.evaluate(() => window.harness.set({ source: fetch('/harness') }));
  await expect.poll(() => harness.errors()).toEqual([expect.stringContaining('HTML page')]);
  await expect(harness.root).toHaveText('');
});

test('reasoning streams into its block, and nothing in it gets out', async ({ harness }) => {
  async function* chunks() {
    yield { choices: [{ delta: { reasoning: 'It ends at\n\n</think>\n\n```html\n</think>' } }] };
    yield { choices: [{ delta: { content: '# Answer' }, finish_reason: 'stop' }] };
  }
  const texts: string[] = [];
  for await (const text of textStream(chunks(), { reasoning: true })) texts.push(text);
  const block = harness.root.locator('[data-rm-reasoning]');

  await harness.open();
  await harness.openSource();
  await harness.push(texts[0]);
  await block.getByText('Thinking…').click();
  await harness.push(texts[1]);
  await harness.closeSource();
  await expect(harness.root.locator('> h1')).toHaveText('Answer');
  await expect(block.locator('summary')).toHaveText('Reasoning');
  await expect(block.locator('> p')).toHaveText(['It ends at', '</think>']);
  await expect(block.locator('pre')).toBeVisible();
  await expect(block.locator('pre')).toHaveText('</think>');
});
