import {
  ANSWER,
  COUNT,
  distanceFromEnd,
  FAR,
  FAR_ID,
  isOnScreen,
  jumpsWhileScrollingUp,
  openHistory,
  PAGES,
  TALLER,
} from './history-page.ts';
import { expect, type Tab, test } from './tab.ts';

const TABLE = '| Name | Sum |\n|---|--:|\n| Tea | 3 |';

const skips = (tab: Tab) => tab.run(() => CSS.supports('overflow-anchor', 'auto'));

/** The messages of the history are alike, so there is one height for them and one for the reply. */
async function expectTrueHeights(tab: Tab): Promise<void> {
  const countHeights = () => new Set([...document.querySelectorAll('.rillmark')].map((e) => e.clientHeight >> 3)).size;
  await expect.poll(() => tab.run(countHeights)).toBe(2);
}

test('a far message is skipped where a browser anchors its scrolling, and one on the screen is not', async ({
  tab,
}) => {
  await openHistory(tab);
  expect(await tab.style(FAR, 'content-visibility')).toBe((await skips(tab)) ? 'auto' : 'visible');
  expect(await tab.style(`[data-message="${COUNT - 1}"] > .rillmark`, 'content-visibility')).toBe('visible');
  await tab.setStyles('.rillmark { content-visibility: visible }');
  expect(await tab.style(FAR, 'content-visibility')).toBe('visible');
});

test('a search finds a word in a far message', async ({ tab }) => {
  await openHistory(tab, { css: TALLER, far: `${ANSWER}\n\nA **needle**.` });
  expect(await tab.run(() => find('needle', false, false, true))).toBe(true);
  expect(await isOnScreen(tab, `${FAR} strong`)).toBe(true);
  expect(await tab.run(() => String(getSelection()))).toBe('needle');
});

test('an address leads to its anchor in a far message', async ({ tab }) => {
  await openHistory(tab, { css: TALLER });
  await tab.run((selector) => {
    location.hash = (document.querySelector(selector) as HTMLAnchorElement).hash;
  }, `${FAR} sup a`);
  expect(await isOnScreen(tab, `${FAR} :target`)).toBe(true);
});

test('the focus goes into a far message, and nothing clips its ring or its menu', async ({ tab }) => {
  await openHistory(tab, { far: `${'Some words. '.repeat(40)}\n\n${TABLE}` });
  const button = `${FAR} [data-rm-control="copy"]`;
  await tab.run((selector) => document.querySelector<HTMLElement>(selector)?.focus(), button);
  expect(await isOnScreen(tab, button)).toBe(true);
  expect(await tab.style(FAR, 'content-visibility')).toBe('visible');

  await tab.setStyles('.rm-menu > button { height: 4em }');
  await tab.driver.click(button);
  await tab.waitFor('[role="menuitem"]', 3);
  const item = await tab.box('[role="menuitem"]:last-child');
  const message = await tab.box(FAR);
  expect(item.top).toBeGreaterThan(message.top + message.height);
  const role = await tab.run(({ left, top }) => document.elementFromPoint(left + 5, top + 5)?.role, item);
  expect(role).toBe('menuitem');
});

test('a bubble that comes into view is as wide as its content', async ({ tab }) => {
  await openHistory(tab, { css: 'article { width: fit-content }' });
  const last = await tab.box(`[data-message="${COUNT - 1}"]`);
  await tab.run((selector) => document.querySelector(selector)?.scrollIntoView(), FAR);
  expect(await isOnScreen(tab, FAR)).toBe(true);
  const { width, height } = await tab.box(`[data-message="${FAR_ID}"]`);
  expect(last.width).toBeLessThan(250);
  expect([width, height].map(Math.round)).toEqual([last.width, last.height].map(Math.round));
});

for (const [name, css] of Object.entries(PAGES)) {
  test(`nothing jumps while the reader scrolls up in ${name}`, async ({ tab }) => {
    await openHistory(tab, { css: `${css} ${TALLER}` });
    expect(await jumpsWhileScrollingUp(tab)).toEqual([]);
  });

  test(`${name} stays at its end while the heights are measured, and they come right`, async ({ tab }) => {
    await openHistory(tab, { css: `${css} ${TALLER}`, streaming: false });
    expect(await distanceFromEnd(tab)).toBeLessThan(2);
    await expectTrueHeights(tab);
    await tab.run(() => passFrames(4));
    expect(await distanceFromEnd(tab)).toBeLessThan(20);
  });
}

test('nothing is skipped where an app has switched off scroll anchoring', async ({ tab }) => {
  await openHistory(tab, { css: 'main > * { overflow-anchor: none }' });
  expect(await tab.style(FAR, 'content-visibility')).toBe('visible');
});

test('a jump arrives at the end when the messages have just got other texts', async ({ tab }) => {
  await openHistory(tab, { streaming: false });
  await tab.run(
    async (messages) => {
      scrollTo(0, 0);
      await passFrames(4);
      await window.harness.showAll(messages);
      scroller().scrollTop = scroller().scrollHeight;
      await passFrames(6);
    },
    Array(COUNT).fill({ text: `${'- More\n'.repeat(60)}\n${ANSWER}` }),
  );
  expect(await distanceFromEnd(tab)).toBeLessThan(2);
});

test('the heights come right again in a narrower column', async ({ tab }) => {
  await openHistory(tab, { streaming: false });
  await expectTrueHeights(tab);
  await tab.setStyles('article { width: 70px }');
  await expectTrueHeights(tab);
});

test('a smooth scroll from the top arrives at the end', async ({ tab }) => {
  await openHistory(tab);
  await tab.run(async () => {
    scrollTo(0, 0);
    await passFrames(4);
    document.querySelector('article:last-child')?.scrollIntoView({ behavior: 'smooth', block: 'end' });
  });
  await expect.poll(() => isOnScreen(tab, 'article:last-child')).toBe(true);
});
