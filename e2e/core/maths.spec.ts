import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, test } from '../frameworks/harness.ts';

const plugins = ['katex'];

test('code that is copied along with a formula keeps its lines', async ({ harness, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await harness.open({ text: 'Take $x$\n\n```\none\n  two\n\nthree\n```\n\nDone.', plugins });
  await harness.select('Take', 'Done.');
  await page.keyboard.press('ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^Take \$x\$\n+one\n {2}two\n\nthree\n+Done\.$/);
});

test('in print, wide formulas fit the paper and equations keep their numbers', async ({ harness, page }) => {
  const sum = Array.from({ length: 30 }, (_, index) => `a_{${index}}`).join(' + ');
  const fraction = `\\frac{${sum}}{2}`;
  const align = `\\begin{align} y &= ${sum} \\\\ z &= 1 \\end{align}`;
  const blocks = [`$$${sum}$$`, `$$${align}$$`, `$$${align}$$`, `So $${fraction}$`, `| a | $${fraction}$ |\n|-|-|`];
  await page.setViewportSize({ width: 640, height: 900 });
  await harness.open({ text: blocks.join('\n\n'), plugins });
  await page.evaluate(() => document.fonts.ready);
  const pieces = harness.root.locator('.katex-base');
  const beyond = () => pieces.evaluateAll((all) => all.filter((e) => e.getBoundingClientRect().right > 640).length);
  const size = () => pieces.first().evaluate((piece) => getComputedStyle(piece).fontSize);
  const onScreen = await size();
  expect(await beyond()).toBeGreaterThan(0);

  await page.emulateMedia({ media: 'print' });
  await expect.poll(beyond).toBe(0);
  expect(await size(), 'what can wrap does not shrink').toBe(onScreen);
  const counters = await harness.root
    .locator('.eqn-num')
    .evaluateAll((numbers) => numbers.map((number) => getComputedStyle(number).counterReset));
  expect(counters).toEqual([0, 1, 2, 3].map((before) => `katexEqnNo ${before}`));
});

test('an equation’s number stands beside it on a phone', async ({ harness, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await harness.open({ text: `$$\n${'a + '.repeat(20)}z \\tag{1}\n$$`, plugins });
  const gap = await harness.root
    .locator('.katex-tag')
    .evaluate(
      (tag) =>
        tag.getBoundingClientRect().left - (tag.previousElementSibling?.getBoundingClientRect().right ?? Infinity),
    );
  expect(gap).toBeGreaterThan(0);
});

test('formulas show all that the model wrote, and are copied as written', async ({ harness, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const sources = ['40% \\times 5 = 2', '\\text{# of max_len}', '3 \\slash 4 \\mbox{ cup}', 'a = b \\tag{9}'];
  await harness.open({ text: `Take ${sources.map((tex) => `\\(${tex}\\)`).join(' ')} now`, plugins });
  await expect(harness.root.locator('.katex-html')).toHaveText(['40%×5=2', '# of max_len', '3/4 cup', 'a=b(9)']);
  await harness.select('Take', 'now');
  await page.keyboard.press('ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(`Take ${sources.map((tex) => `$${tex}$`).join(' ')} now`);
});

test('a tag within a line stands between its formula and the next word', async ({ harness }) => {
  await harness.open({ text: 'So \\(\\begin{align} a &= b \\tag{9} \\end{align}\\) *holds*', plugins });
  const [formula, tag, word] = await harness.root
    .locator('.mtable, .katex-tag, em')
    .evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));
  expect(tag.left).toBeGreaterThan(formula.right);
  expect(word.left).toBeGreaterThan(tag.right);
  expect(word.top).toBeLessThan(tag.bottom);
});

test('equations are numbered from 1 in each message', async ({ harness, page }) => {
  const text = '$$\n\\begin{equation} a \\end{equation}\n$$\n\nAnd\n\n$$\n\\begin{equation} b \\end{equation}\n$$';
  await harness.open({ text, plugins });
  await harness.setMessages(2);
  await harness.set({ text }, 1);
  await expect(page.locator('.eqn-num')).toHaveCount(4);
  // The numbers are CSS counters, which only the layout knows.
  const devtools = await page.context().newCDPSession(page);
  const { documents, strings } = await devtools.send('DOMSnapshot.captureSnapshot', { computedStyles: [] });
  const laidOut = documents[0].layout.text.map((index) => strings[index] ?? '').join('');
  // Each equation has its number twice: in the MathML, and in the HTML.
  expect(laidOut.match(/\(\d\)/g)?.join('')).toBe('(1)(1)(2)(2)'.repeat(2));
});

test('wide formulas scroll within a phone’s column', async ({ harness, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const wide = `\\frac{${'a + b + '.repeat(20)}c}{2}`;
  await harness.open({ text: `$$\n${wide}\n$$\n\nAnd $${wide}$ too.`, plugins });
  expect(await harness.root.locator('.math-display').evaluate((formula) => formula.scrollWidth)).toBeGreaterThan(600);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

async function addOlderStylesheet(page: Page): Promise<void> {
  const css = await readFile(new URL(import.meta.resolve('katex-0.16/dist/katex.min.css')), 'utf8');
  await page.addStyleTag({ content: css.replace(/@font-face\{.*?\}/g, '') });
}

/** The size of the first superscript, as a share of its formula's, once the page has loaded its fonts. */
function superscriptScale(page: Page): Promise<number> {
  return page.evaluate(async () => {
    await document.fonts.ready;
    const [script, formula] = ['.msupsub .mtight', '.katex'].map((selector) =>
      Number.parseFloat(getComputedStyle(document.querySelector(selector) as Element).fontSize),
    );
    return script / formula;
  });
}

test('an older KaTeX stylesheet in place of the plugin’s gets one warning', async ({ harness, page }) => {
  harness.allowConsole(/KaTeX stylesheet/);
  await harness.open({ plugins });
  await page.evaluate(() => {
    for (const sheet of document.styleSheets) sheet.disabled = true;
  });
  await addOlderStylesheet(page);
  await harness.set({ text: '$\\nosuch$' });
  await harness.stream('$\\nosuch$ and $x^2$ and $y^2$');
  expect(await superscriptScale(page)).toBe(1);
  await expect.poll(() => harness.consoleProblems).toEqual([expect.stringContaining('@rillmark/katex/styles.css')]);
});

test('an older KaTeX stylesheet beside the plugin’s does no harm, and gets no warning', async ({ harness, page }) => {
  await harness.open({ plugins });
  await addOlderStylesheet(page);
  await harness.set({ text: '$x^2$' });
  expect(await superscriptScale(page)).toBeCloseTo(0.7);
  expect(harness.consoleProblems).toEqual([]);
});
