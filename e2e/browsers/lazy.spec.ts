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
  SCROLLER,
  TALLER,
} from './history-page.ts';
import { expect, type Tab, test } from './tab.ts';

const WAITING = '[data-rm-waiting]';

const topOf = async (tab: Tab, selector: string) => (await tab.box(selector)).top;

async function drawAll(tab: Tab): Promise<void> {
  await tab.run(() => void beIdle());
  await tab.waitFor(WAITING, 0);
  await tab.run(() => passFrames(4));
}

for (const [name, css] of Object.entries(PAGES)) {
  test(`nothing jumps in ${name} while lazy messages are drawn`, async ({ tab }) => {
    await openHistory(tab, { css: `${css} ${TALLER}`, lazy: true });
    expect(await distanceFromEnd(tab)).toBeLessThan(2);
    expect(await jumpsWhileScrollingUp(tab)).toEqual([]);

    await tab.run((selector) => document.querySelector(selector)?.scrollIntoView(), FAR);
    const top = await tab.run(async (selector) => {
      const before = document.querySelector(selector)?.getBoundingClientRect().top;
      await passFrames(3);
      return before as number;
    }, FAR);
    expect(await tab.texts(`${FAR} li`)).toHaveLength(46);
    await drawAll(tab);
    expect(Math.abs((await topOf(tab, FAR)) - top)).toBeLessThan(3);
  });
}

test('no frame has a waiting message in view while the scrollbar is dragged', async ({ tab }) => {
  await openHistory(tab, { css: SCROLLER, lazy: true });
  expect(await tab.texts(FAR)).toEqual([ANSWER]);
  expect(await tab.style(FAR, '-webkit-text-fill-color')).toBe('rgba(0, 0, 0, 0)');
  const seen = await tab.run(async (selector) => {
    const counts: number[] = [];
    for (const share of [0.7, 0.1, 0.45, 0]) {
      scroller().scrollTop = share * scroller().scrollHeight;
      // An observer of sizes is the last that script hears of a frame.
      await new Promise((resolve) => new ResizeObserver(resolve).observe(scroller()));
      const boxes = [...document.querySelectorAll(selector)].map((root) => root.getBoundingClientRect());
      counts.push(boxes.filter(({ top, bottom }) => bottom > 0 && top < innerHeight).length);
      await passFrames(1);
    }
    return counts;
  }, WAITING);
  expect(seen).toEqual([0, 0, 0, 0]);
});

test('a smooth scroll passes waiting messages, and arrives', async ({ tab }) => {
  await openHistory(tab, { css: SCROLLER, lazy: true });
  test.skip(!(await tab.run(() => CSS.supports('overflow-anchor', 'auto'))), 'It needs scroll anchoring');
  const top = await tab.run(async () => {
    scroller().scrollTo({ top: 0, behavior: 'smooth' });
    await new Promise((resolve) => scroller().addEventListener('scrollend', resolve));
    return scroller().scrollTop;
  });
  expect(top).toBeLessThan(2);
});

test("the reader's place is the topmost message in a column that fills from the bottom", async ({ tab }) => {
  await openHistory(tab, { css: `${SCROLLER} main { display: flex; flex-direction: column-reverse }` });
  const place = await tab.run(async (selector) => {
    document.querySelector(`${selector} li`)?.scrollIntoView();
    return (await window.harness.dom()).savePlace(scroller());
  }, FAR);
  expect(place?.index).toBe(FAR_ID);
});

test('a search finds a word in a waiting message, and it stays selected once that is drawn', async ({ tab }) => {
  await openHistory(tab, { css: TALLER, far: `${ANSWER}\n\nA **needle**.\n\n${ANSWER}`, lazy: true });
  expect(await tab.run(() => find('needle', false, false, true))).toBe(true);
  await tab.waitFor(`${FAR} strong`);
  expect(await isOnScreen(tab, `${FAR} strong`)).toBe(true);
  expect(await tab.run(() => String(getSelection()))).toBe('needle');
});

test('an address leads to its anchor in a waiting message', async ({ tab }) => {
  await openHistory(tab, { css: TALLER, lazy: true });
  const anchor = `#m${FAR_ID}-fn-1`;
  await tab.run((hash) => location.assign(hash), anchor);
  await tab.waitFor(anchor);
  expect(await isOnScreen(tab, anchor)).toBe(true);
});

test('all messages are drawn for printing', async ({ tab }) => {
  await openHistory(tab, { lazy: true });
  await tab.run(() => dispatchEvent(new Event('beforeprint')));
  expect(await tab.texts('[data-rm-footnotes]')).toHaveLength(COUNT);
});

for (const [name, options] of Object.entries({
  'the page': {},
  'an element': { css: SCROLLER },
  'the page, with lazy messages': { lazy: true },
  'an element, with lazy messages': { css: SCROLLER, lazy: true },
})) {
  test(`the reader's place in ${name} is restored, also while it sticks to its end`, async ({ tab }) => {
    const item = `${FAR} li:nth-child(30)`;
    const open = () => openHistory(tab, { ...options, css: `${'css' in options ? options.css : ''} ${TALLER}` });
    await open();
    await tab.run((selector) => document.querySelector(selector)?.scrollIntoView(), FAR);
    await tab.waitFor(item);
    const place = await tab.run(async (selector) => {
      await passFrames(3);
      document.querySelector(selector)?.scrollIntoView();
      await passFrames(3);
      return (await window.harness.dom()).savePlace(scroller());
    }, item);
    const top = await topOf(tab, item);

    await open();
    const isRestored = await tab.run(async (place) => {
      const { restorePlace, stickToBottom } = await window.harness.dom();
      stickToBottom(scroller());
      const isRestored = restorePlace(scroller(), place);
      await passFrames(6);
      return isRestored;
    }, place);
    expect(isRestored).toBe(true);
    expect(Math.abs((await topOf(tab, item)) - top)).toBeLessThan(3);
  });
}
