import type { Page } from '@playwright/test';
import { expect, stopTime, test } from './harness.ts';

/** Each word that is fading, from the most to the least visible. */
const fading = (page: Page) =>
  page.evaluate(() =>
    [...CSS.highlights]
      .flatMap(([name, ranges]) => [...ranges].map((range) => ({ step: Number(name.at(-1)), range })))
      .sort((a, b) => b.step - a.step)
      .map(({ range }) => range.startContainer.textContent?.slice(range.startOffset, range.endOffset).trim())
      .filter(Boolean),
  );

test('the caret follows the last text, takes no room, and goes at the end', async ({ harness }) => {
  const carets = () =>
    harness.root.evaluate((root) =>
      [...root.querySelectorAll('*')]
        .filter((element) => getComputedStyle(element, '::after').content !== 'none')
        .map((element) => element.textContent),
    );
  await harness.open({ text: '> quote\n\n- one\n  - two\n- three\n  - four', streaming: true, props: { caret: true } });
  await expect(harness.root).toHaveAttribute('aria-busy', 'true');
  expect(await carets()).toEqual(['four']);
  const box = await harness.root.boundingBox();
  await harness.set({ streaming: false });
  await expect(harness.root).toHaveAttribute('aria-busy', 'false');
  expect(await carets()).toEqual([]);
  expect(await harness.root.boundingBox()).toEqual(box);
});

test('new words fade in once and in order, with no added elements', async ({ harness, page }) => {
  let text = 'History stays';
  await harness.open({ text, streaming: true, props: { animate: true } });
  // The code that fades is loaded on demand.
  await expect(async () => {
    text += ' still';
    await harness.set({ text });
    await page.waitForFunction(() => CSS.highlights.size, undefined, { timeout: 500 });
  }).toPass();
  await expect.poll(() => fading(page)).toEqual([]);

  await stopTime(page);
  text += ' extraordinarily **incomprehensible** characteristics';
  await harness.set({ text });
  await page.clock.runFor(250);
  expect(await fading(page)).toEqual(['extraordinarily', 'incomprehensible', 'characteristics']);
  await page.clock.runFor(400);
  expect(await fading(page)).toEqual([]);
  await expect(harness.root.locator('p *')).toHaveCount(1);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await harness.set({ text: `${text} at once` });
  await page.clock.runFor(50);
  expect(await fading(page)).toEqual([]);
});

test('smooth spreads a burst over time', async ({ harness, page }) => {
  await harness.open({ text: 'a', streaming: true, props: { smooth: true } });
  await harness.loaded();
  await stopTime(page);
  await harness.set({ text: 'a'.repeat(101), streaming: false });
  await page.clock.runFor(200);
  await expect(harness.root).toHaveText(/^a{40,60}$/);
  await expect(harness.root).toHaveAttribute('aria-busy', 'true');
  await page.clock.runFor(250);
  await expect(harness.root).toHaveText(/^a{101}$/);
  await expect(harness.root).toHaveAttribute('aria-busy', 'false');
});
