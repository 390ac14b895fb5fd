import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, stopTime, test } from '../frameworks/harness.ts';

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
  await expect(harness.root).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.locator('[data-rm-control]:visible')).toHaveCount(0);
  expect(await page.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
});

test('on a 360 px screen, wide blocks scroll and the page does not', async ({ harness, page }) => {
  const overflow = (selector: string) => page.locator(selector).evaluate((e) => e.scrollWidth - e.clientWidth);
  await page.setViewportSize({ width: 360, height: 640 });
  await harness.open(SCENE);
  expect(await overflow('html')).toBe(0);
  for (const selector of ['pre', '.rm-scroll']) expect(await overflow(selector)).toBeGreaterThan(100);
  const { violations } = await new AxeBuilder({ page }).withRules('scrollable-region-focusable').analyze();
  expect(violations).toEqual([]);
  await expect(page.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
  await harness.set({ dir: 'rtl' });
  await expect(page.locator('pre')).toHaveCSS('direction', 'ltr');
});

test("a page that centres its text, as Vite's templates do, does not centre a message", async ({ harness, page }) => {
  await harness.open(SCENE);
  await page.addStyleTag({ content: 'body { text-align: center }' });
  await expect(harness.root.locator('p').first()).toHaveCSS('text-align', 'start');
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
        // Layout counts in 64ths of a pixel. Finer digits of an icon's box depend on its place in the page.
        const size = [width, height].map((length) => Math.round(length * 64));
        const { color, fontWeight, listStyleType, textDecorationLine, margin } = getComputedStyle(element);
        const after = getComputedStyle(element, '::after');
        const mark = after.content !== 'none' && [after.margin, after.borderRightWidth];
        return [element.tagName, size, color, fontWeight, listStyleType, textDecorationLine, margin, mark].join();
      }),
    );
  await harness.open({ ...SCENE, streaming: true, props: { ...SCENE.props, caret: true } });
  await page.addStyleTag({ content: '[data-message] { width: 600px; font: 16px sans-serif }' });
  const before = await looks();
  for (const content of [`@layer base { ${reset} }`, reset]) {
    await page.addStyleTag({ content });
    expect(await looks()).toEqual(before);
  }
  await page.addStyleTag({ content: '.rillmark h2 { font-size: 50px }' });
  await expect(harness.root.locator('h2')).toHaveCSS('font-size', '50px');
});

test('every documented variable takes effect, from an ancestor and from a layer', async ({ harness, page }) => {
  const docs = readFileSync(new URL('../../docs/theming.md', import.meta.url), 'utf8');
  const names = [...docs.matchAll(/^\| `(--rm-[\w-]+)`/gm)].map(([, name]) => name);
  const samples = {
    '--rm-code-white-space': 'pre-wrap',
    '--rm-font-mono': 'serif',
    '--rm-code-max-height': '7px',
    '--rm-radius': '7px',
    '--rm-gap': '7px',
  };
  await harness.open(SCENE);
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Refused'));
  });
  await stopTime(page);
  await page.locator('.rm-code [data-rm-control="copy"]').click();
  await page.locator('.rm-table [data-rm-control="copy"]').click();
  await expect(page.locator('.rm-menu, [data-rm-control="failed"]')).toHaveCount(2);
  const looks = () =>
    harness.root.evaluate((root) =>
      [...root.querySelectorAll('*')]
        .map((element) => getComputedStyle(element))
        .map((is) => [
          is.color,
          is.background,
          is.borderTop,
          is.borderRadius,
          is.margin,
          is.font,
          is.maxHeight,
          is.whiteSpace,
        ])
        .join(),
    );
  expect(names).toHaveLength(14);
  for (const name of names) {
    const before = await looks();
    await page.addStyleTag({ content: `@layer base { :root { ${name}: ${Reflect.get(samples, name) ?? 'teal'} } }` });
    expect((await looks()) !== before, name).toBe(true);
  }
});

test('dark code on a light page leaves the menus light', async ({ harness, page }) => {
  await harness.open(SCENE);
  await page.locator('.rm-table [data-rm-control="copy"]').click();
  const menu = page.getByRole('menu');
  const [ink, code] = [await style(menu, 'color'), await style(page.locator('pre'), 'color')];
  await page.addStyleTag({ content: '.rm-code { --rm-scheme: dark; --rm-darkness: 100% }' });
  await expect(page.locator('pre')).not.toHaveCSS('color', code);
  await page.addStyleTag({ content: '.rillmark { --rm-code-text: white }' });
  await expect(menu).toHaveCSS('color', ink);
});
