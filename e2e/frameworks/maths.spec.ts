import { expect, test } from './harness.ts';

const plugins = ['katex'];

test('maths is typeset on the server, with MathML, and hydrates', async ({ harness, request }) => {
  const scene = { text: 'Euler: $e^{i\\pi}$\n\n$$\n\\sqrt{\\frac{a}{b}} + \\sqrt{c', streaming: true, plugins };
  expect(await (await request.get(harness.url(scene))).text()).toContain('</mfrac>');
  await harness.open(scene);
  await harness.stream(`${scene.text}} + \\binom{n}{k}\n$$`);
  await expect(harness.root.locator('.math-display mfrac')).toHaveCount(2);
  const namespaces = await harness.root
    .locator('.math-display :is(mfrac, svg path)')
    .evaluateAll((elements) => [...new Set(elements.map((element) => element.namespaceURI))]);
  expect(namespaces).toEqual(['http://www.w3.org/1998/Math/MathML', 'http://www.w3.org/2000/svg']);
  await expect(harness.root.locator('.katex').first()).toHaveCSS('font-family', /KaTeX_Main/);
});

test('an unfinished formula keeps its last good rendering, and a finished bad one shows its source', async ({
  harness,
}) => {
  await harness.open({ text: '$$\na + b', streaming: true, plugins });
  await harness.set({ text: '$$\na + b \\nosuch c' });
  await expect(harness.root.locator('.katex-html')).toHaveText('a+b');
  await harness.set({ text: '$$\na + b \\nosuch c\n$$' });
  await expect(harness.root).toHaveText('a + b \\nosuch c');
});

test('copying gives TeX, from the middle of a formula too', async ({ harness, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await harness.open({ text: 'Take $x^2 + 1$ and\n\n$$\n\\frac{a}{b}\n$$\n\nDone.', plugins });
  await harness.root.evaluate((root) => {
    getSelection()?.setBaseAndExtent(
      root.querySelector('.katex-html .mbin') as Element,
      0,
      root,
      root.childNodes.length,
    );
  });
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('$x^2 + 1$ and\n\n$$\\frac{a}{b}$$\n\nDone.');
});
