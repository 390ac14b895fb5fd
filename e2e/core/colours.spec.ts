import { expect, test } from '../frameworks/harness.ts';
import { colourOf, TOKEN } from '../frameworks/tokens.ts';

const plugins = ['shiki'];

test('a long line widens only its own group of lines, unless lines are marked', async ({ harness }) => {
  const code = `${'a\n'.repeat(40)}${'b'.repeat(300)}`;
  await harness.open({ text: `~~~js\n${code}\n~~~\n\n~~~js {1}\n${code}\n~~~`, plugins });
  const [plain, marked] = await harness.root.locator('pre').evaluateAll((blocks) =>
    blocks.map((pre) => ({
      line: pre.querySelector('.rm-line')?.clientWidth,
      box: pre.clientWidth,
      all: pre.scrollWidth,
    })),
  );
  expect(plain.all).toBeGreaterThan(plain.box);
  expect(plain.line).toBe(plain.box);
  expect(marked.line).toBe(marked.all);
});

test('code stays on screen if its grammar fails to load', async ({ harness }) => {
  await harness.open({ text: '```js\nlet a;\n```', plugins: ['brokenShiki'] });
  await expect.poll(() => harness.errors()).toEqual(['No grammar']);
  await expect(harness.root.locator('pre')).toHaveText('let a;');
});

test('code is coloured in a webview with no WebAssembly or idle callbacks', async ({ harness, page }) => {
  await page.addInitScript(() => {
    for (const name of ['WebAssembly', 'requestIdleCallback', 'scheduler']) Reflect.deleteProperty(window, name);
  });
  await harness.open({ text: '```golang\nvar a = 1 // note\n```', plugins });
  expect(await colourOf(harness.root.locator(TOKEN, { hasText: '// note' }))).toEqual([89, 99, 110]);
});
