import { expect, type Tab, test } from './tab.ts';

const COUNT = 40;
/** It is far from both ends, so no message around it has been laid out. */
const FAR_ID = 15;
const FAR = `[data-message="${FAR_ID}"] > .rillmark`;
const TABLE = '| Name | Sum |\n|---|--:|\n| Tea | 3 |';
const ANSWER = `A claim.[^1]\n\n${'- An item\n'.repeat(45)}\n[^1]: Its source.`;

const SCROLLER = 'main { height: 700px; overflow: auto }';
/** No guess is right for every app's styles. */
const TALLER = '.rillmark li { height: 60px }';
const PAGES = {
  'the page': '',
  'an element': SCROLLER,
  'a flex column': `${SCROLLER} main { display: flex; flex-direction: column } article { display: contents }`,
  'a page with no scroll anchoring': 'html { overflow-anchor: none }',
  'an element with no scroll anchoring': `${SCROLLER} main { overflow-anchor: none }`,
};

declare global {
  function passFrames(count: number): Promise<void>;
  function scroller(): Element;
  function find(text: string, matchesCase: boolean, isBackwards: boolean, wraps: boolean): boolean;
}

/** Mounts a history in one go, and scrolls to its end. A reply that streams keeps its heights from being measured. */
async function openHistory(tab: Tab, { css = '', far = ANSWER, streaming = true } = {}): Promise<void> {
  await tab.open({ messages: 0 });
  await tab.setStyles(css);
  const messages = Array.from({ length: COUNT }, (_, id) => ({ text: id === FAR_ID ? far : ANSWER }));
  await tab.run(
    async (messages) => {
      const main = document.querySelector('main') as Element;
      Object.assign(window, {
        scroller: () => (getComputedStyle(main).overflowY === 'auto' ? main : document.documentElement),
        async passFrames(count: number) {
          for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
          await new Promise((resolve) => setTimeout(resolve));
        },
      });
      await window.harness.showAll(messages);
      scroller().scrollTop = scroller().scrollHeight;
      await passFrames(4);
    },
    [...messages, { text: 'The reply', streaming }],
  );
}

const skips = (tab: Tab) => tab.run(() => CSS.supports('overflow-anchor', 'auto'));

const isOnScreen = (tab: Tab, selector: string) =>
  tab.run(async (selector) => {
    await passFrames(6);
    const { top, bottom } = (document.querySelector(selector) as Element).getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }, selector);

const distanceFromEnd = (tab: Tab) =>
  tab.run(() => Math.round(scroller().scrollHeight - scroller().scrollTop - scroller().clientHeight));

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
    const jumps = await tab.run(async () => {
      const jumps: number[] = [];
      for (let step = 0; step < 40; step++) {
        const seen = [...document.querySelectorAll('.rillmark')].find((e) => e.getBoundingClientRect().bottom > 100);
        const before = (seen as Element).getBoundingClientRect().bottom;
        scroller().scrollTop -= 500;
        await passFrames(2);
        jumps.push((seen as Element).getBoundingClientRect().bottom - before - 500);
      }
      return jumps;
    });
    expect(jumps.filter((jump) => Math.abs(jump) > 2)).toEqual([]);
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
