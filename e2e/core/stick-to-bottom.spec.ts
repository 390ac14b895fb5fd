import type { Page } from '@playwright/test';
import { expect, test } from '../frameworks/harness.ts';

const below = (page: Page) =>
  page.locator('html').evaluate((e) => Math.round(e.scrollHeight - e.clientHeight - e.scrollTop));

/** Sticks the page to its end, after mounting a `history` in the same frame. */
async function stick(page: Page, history?: string[]) {
  return page.evaluateHandle(async (history) => {
    const { stickToBottom } = await window.harness.dom();
    if (history) await window.harness.showAll(history.map((text) => ({ text })));
    const html = document.documentElement;
    return stickToBottom(html, (stuck) => html.setAttribute('data-stuck', String(stuck)));
  }, history);
}

test('stickToBottom follows the page, lets go, and comes back', async ({ harness, page }) => {
  const text = (paragraphs: number) => 'A paragraph.\n\n'.repeat(paragraphs);
  const html = page.locator('html');
  await harness.open();
  const sticking = await stick(page);
  await harness.stream(text(60), { step: 100, end: false });
  await expect.poll(() => below(page)).toBe(0);

  await html.evaluate((e) => e.scrollTo(0, 200));
  await expect(html).toHaveAttribute('data-stuck', 'false');
  await harness.stream(text(80), { step: 100, end: false });
  expect(await page.evaluate(() => scrollY)).toBe(200);

  await html.evaluate((e) => e.scrollTo(0, e.scrollHeight));
  await expect(html).toHaveAttribute('data-stuck', 'true');
  await harness.stream(text(100), { step: 100 });
  await expect.poll(() => below(page)).toBe(0);

  await page.evaluate(() => scrollTo(0, 0));
  await sticking.evaluate(({ scrollToBottom }) => scrollToBottom());
  expect(await below(page)).toBe(0);
});

test('stickToBottom holds on when guessed heights shrink above while the end grows', async ({ harness, page }) => {
  const html = page.locator('html');
  await harness.open({ messages: 0 });
  await page.evaluate(() => {
    const end = document.body.appendChild(document.createElement('div'));
    let height = 0;
    (function grow() {
      height += 8;
      end.style.height = `${height}px`;
      if (!document.body.hasAttribute('data-still')) requestAnimationFrame(grow);
    })();
  });
  await stick(page, Array(100).fill('Some words. '.repeat(40)));
  const countHeights = () => new Set([...document.querySelectorAll('.rillmark')].map((e) => e.clientHeight >> 3)).size;
  await expect.poll(() => page.evaluate(countHeights), { timeout: 20_000 }).toBe(1);
  await page.evaluate(() => document.body.toggleAttribute('data-still'));
  await expect(html).not.toHaveAttribute('data-stuck');
  await expect.poll(() => below(page)).toBe(0);

  await page.mouse.wheel(0, -30);
  await expect(html).toHaveAttribute('data-stuck', 'false');
});
