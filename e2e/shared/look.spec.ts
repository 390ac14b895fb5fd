import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, test } from './harness.ts';

const WIDE = 'a_very_long_name_'.repeat(8);

const TEXT = `<think>Weigh it up.</think>

## Plan

Some **bold**, \`code\`, <kbd>K</kbd>, a [link](https://a.example), a note[^1] and ${WIDE}.

> A quote

${['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> See [this](/a).`).join('\n\n')}

1. One
   - [x] Done
   - [ ] Open

---

\`\`\`diff title="a.ts" showLineNumbers {2}
@@ -1 +1 @@
 ${WIDE}
-old
+new
\`\`\`

| Name | Value |
|---|--:|
| ${WIDE} | 1 |

$$${WIDE}$$

![Chart](https://pictures.example/a.png)

مرحبا بالعالم

[^1]: The note.
`;

const SCENE = { text: TEXT, props: { imageOrigins: [], confirmLinks: true } };

const style = (element: Locator, name: string) =>
  element.evaluate((found, name) => getComputedStyle(found).getPropertyValue(name), name);

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in ${colorScheme}`, async ({ harness, page }) => {
    const violations = async (selector: string) =>
      (await new AxeBuilder({ page }).include(selector).analyze()).violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
    await page.emulateMedia({ colorScheme });
    await harness.open(SCENE);
    await page.getByText('Reasoning').click();
    await page.locator('.rm-table [data-rm-control="copy"]').click();
    expect(await violations('.rillmark')).toEqual([]);
    for (const opener of ['[data-rm-control="fullScreen"]', 'a[href^="https"]']) {
      await page.locator(opener).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      expect(await violations('dialog')).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
}

test('the nearest ancestor decides the scheme, or else the system; print is light', async ({ harness, page }) => {
  const code = page.locator('.rm-code');
  await harness.open(SCENE);
  const light = await style(code, 'background-color');
  await page.emulateMedia({ colorScheme: 'dark' });
  const dark = await style(code, 'background-color');
  expect(dark).not.toBe(light);
  await page.locator('body').evaluate((body) => body.setAttribute('data-theme', 'light'));
  await expect(code).toHaveCSS('background-color', light);
  await page.locator('main').evaluate((main) => main.classList.add('dark'));
  await expect(code).toHaveCSS('background-color', dark);
  await expect(harness.root).toHaveCSS('color-scheme', 'dark');

  await page.emulateMedia({ media: 'print' });
  await expect(code).toHaveCSS('background-color', light);
  await expect(page.locator('[data-rm-control]:visible')).toHaveCount(0);
  expect(await page.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
});

test('on a 360 px screen, wide blocks scroll and the page does not', async ({ harness, page }) => {
  const overflow = (selector: string) => page.locator(selector).evaluate((e) => e.scrollWidth - e.clientWidth);
  await page.setViewportSize({ width: 360, height: 640 });
  await harness.open(SCENE);
  expect(await overflow('html')).toBe(0);
  for (const selector of ['pre', '.rm-scroll']) expect(await overflow(selector)).toBeGreaterThan(100);
  await expect(page.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
  await harness.set({ dir: 'rtl' });
  await expect(page.locator('pre')).toHaveCSS('direction', 'ltr');
});

test("Tailwind's reset changes nothing, in a layer or outside one, and a class still wins", async ({
  harness,
  page,
}) => {
  const reset = readFileSync(new URL(import.meta.resolve('tailwindcss/preflight.css')), 'utf8');
  const looks = () =>
    harness.root.evaluate((root) =>
      [...root.querySelectorAll('*')].map((element) => {
        const { width, height } = element.getBoundingClientRect();
        const { color, fontWeight, listStyleType, textDecorationLine, margin } = getComputedStyle(element);
        return [element.tagName, width, height, color, fontWeight, listStyleType, textDecorationLine, margin].join(' ');
      }),
    );
  await harness.open(SCENE);
  await page.addStyleTag({ content: '[data-message] { width: 600px; font: 16px sans-serif }' });
  const before = await looks();
  for (const content of [`@layer base { ${reset} }`, reset]) {
    await page.addStyleTag({ content });
    expect(await looks()).toEqual(before);
  }
  await page.addStyleTag({ content: '.rillmark h2 { font-size: 50px }' });
  await expect(harness.root.locator('h2')).toHaveCSS('font-size', '50px');
});

test('a long table settles its columns without moving a cell', async ({ harness, page }) => {
  const table = (rows: number) =>
    `| Name | A longer heading | N |\n|---|---|--:|\n${'| a | **b** | 1 |\n'.repeat(rows)}`;
  const cells = (row: number) =>
    page
      .locator('tr')
      .nth(row)
      .evaluate((tr) =>
        [...tr.children].map((cell) => {
          const { x, y, width, height } = cell.getBoundingClientRect();
          return [x, y + scrollY, width, height].map(Math.round);
        }),
      );
  await harness.open({ text: table(30), streaming: true });
  const before = await cells(30);
  await harness.stream(`${table(70)}| a needle in a much longer cell than any before it | b | 2 |\n`, { step: 50 });
  await expect(page.locator('[data-rm-settled]')).toHaveCount(1);
  expect(await cells(30)).toEqual(before);
  expect((await cells(71)).map(([x]) => x)).toEqual(before.map(([x]) => x));
  await expect(page.getByRole('row')).toHaveCount(72);
  expect(await page.evaluate(() => Reflect.get(window, 'find').call(window, 'a needle'))).toBe(true);

  await harness.set({ text: '| Other |\n|---|\n| table |' });
  await expect(page.locator('[data-rm-settled]')).toHaveCount(0);
});

test('settled columns make room for a longer word, and follow the window', async ({ harness, page }) => {
  const table = `| N | Note |\n|---|---|\n${`| 1 | ${'word '.repeat(40)}|\n`.repeat(40)}`;
  const overflow = (element: Locator) => () => element.evaluate((e) => e.scrollWidth - e.clientWidth);
  await harness.open({ text: table, streaming: true });
  await expect(page.locator('[data-rm-settled]')).toHaveCount(1);
  await harness.stream(`${table}| 1234567890123 | a |\n`);
  const cell = page.getByRole('cell', { name: '1234567890123' });
  await expect.poll(overflow(cell)).toBe(0);
  expect((await cell.boundingBox())?.height).toBeLessThan(45);

  await page.setViewportSize({ width: 360, height: 640 });
  await expect.poll(overflow(page.locator('[data-rm-settled]'))).toBe(0);
  expect(await overflow(cell)()).toBe(0);
});
