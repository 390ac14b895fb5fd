import { expect, test } from './harness.ts';

const ANSWER = `## A heading\n\nSome **bold** text and [a link](/a).\n\n${'- An item\n'.repeat(30)}`;
const WAITING = '[data-rm-waiting]';

test('lazy messages in view are drawn, with their overrides, and the others when the page is idle', async ({
  harness,
  page,
}) => {
  await page.addInitScript(() => {
    const idle = new Promise((resolve) => addEventListener('idle', resolve));
    const request = requestIdleCallback;
    window.requestIdleCallback = (callback) => {
      idle.then(() => request(callback));
      return 0;
    };
  });
  await harness.open({ messages: 0, fixtures: 'stable', props: { lazy: true } });
  await page.evaluate((text) => window.harness.showAll(Array(60).fill({ text })), ANSWER);
  await expect(harness.root.locator('[data-fixture=link]')).toBeVisible();
  await expect(harness.message(59)).toHaveText(ANSWER);

  await harness.set({ text: `${ANSWER}- More`, streaming: true }, 58);
  await expect(harness.message(58).locator('li')).toHaveCount(31);

  await page.evaluate(() => dispatchEvent(new Event('idle')));
  await expect(page.locator(WAITING)).toHaveCount(0);
  await expect(page.locator('[data-fixture=link]')).toHaveCount(60);
});

test('a jump to a lazy message has it drawn before the next frame is painted', async ({ harness, page }) => {
  await page.addInitScript(() => {
    window.requestIdleCallback = () => 0;
  });
  await harness.open({ messages: 0, props: { lazy: true } });
  await page.evaluate((text) => window.harness.showAll(Array(60).fill({ text })), ANSWER);
  await expect(harness.root.locator('strong')).toBeVisible();
  const isDrawn = await harness.message(40).evaluate((root) => {
    root.scrollIntoView();
    // This is the last that script hears of a frame.
    return new Promise((resolve) => new ResizeObserver(() => resolve(!!root.querySelector('strong'))).observe(root));
  });
  expect(isDrawn).toBe(true);
});

test('a contrast theme does not show the Markdown of a waiting message', async ({ harness, page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.addInitScript(() => {
    window.requestIdleCallback = () => 0;
  });
  await harness.open({ messages: 0, props: { lazy: true } });
  await page.evaluate((text) => window.harness.showAll(Array(60).fill({ text })), ANSWER);
  await expect(harness.message(59)).toHaveCSS('forced-color-adjust', 'none');
});

test('a server draws lazy messages whole, and they hydrate in place', async ({ harness, page }) => {
  const scene = { text: ANSWER, messages: 30, props: { lazy: true } };
  const html = await (await page.request.get(harness.url(scene))).text();
  expect(html.match(/<strong/g)).toHaveLength(30);
  await harness.open(scene);
  expect(await page.locator(WAITING).count()).toBe(0);
  expect(await page.locator('strong').count()).toBe(30);
});
