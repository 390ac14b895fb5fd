import { expect, test } from './harness.ts';
import { colourOf, TOKEN } from './tokens.ts';

const plugins = ['shiki'];

test('colour arrives in two themes and moves nothing', async ({ harness, page }) => {
  await harness.open({ text: '```js\nconst a = "one"; // note\n\n\tlet b = 2;\n```' });
  const measure = () =>
    harness.root.locator('pre').evaluate((pre) => {
      const text = document.createRange();
      text.selectNodeContents(pre);
      const { width, height } = text.getBoundingClientRect();
      return [Math.round(width), height, pre.getBoundingClientRect().height, pre.textContent];
    });
  const plain = await measure();
  await harness.open({ text: '```js\nconst a = "one"; // note\n\n\tlet b = 2;\n```', plugins });
  const keyword = harness.root.locator(TOKEN, { hasText: 'let' });
  expect(await colourOf(keyword)).toEqual([207, 34, 46]);
  expect(await measure()).toEqual(plain);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await colourOf(keyword)).toEqual([255, 123, 114]);
});

test('a streamed block carries its state on, and leaves finished lines alone', async ({ harness }) => {
  const start = '```js\nconst a = 1; /* one\ntw';
  await harness.open({ text: start, streaming: true, plugins });
  await expect(harness.root.locator(TOKEN).last()).toHaveText('tw');
  const first = await harness.root.locator(TOKEN).first().elementHandle();
  await harness.stream(`${start}o */\n${'let b = 2;\n'.repeat(40)}\`\`\`\n\n\`\`\`nosuch\nlet c;\n\`\`\``, {
    step: 20,
  });
  expect(await colourOf(harness.root.locator(TOKEN, { hasText: 'two */' }))).toEqual([89, 99, 110]);
  await expect(harness.root.locator(TOKEN, { hasText: 'let' })).toHaveCount(40);
  expect(await first?.evaluate((token) => token.isConnected)).toBe(true);
  await expect(harness.root.locator('pre').last()).toHaveText('let c;');
});
