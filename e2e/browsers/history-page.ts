import type { Tab } from './tab.ts';

export const COUNT = 40;
/** It is far from both ends, so no message around it has been laid out. */
export const FAR_ID = 15;
export const FAR = `[data-message="${FAR_ID}"] > .rillmark`;
export const ANSWER = `A claim.[^1]\n\n${'- An item\n'.repeat(45)}\n[^1]: Its source.`;

export const SCROLLER = 'main { height: 700px; overflow: auto }';
/** No guess is right for every app's styles. */
export const TALLER = '.rillmark li { height: 60px }';
export const PAGES = {
  'the page': '',
  'an element': SCROLLER,
  'a flex column': `${SCROLLER} main { display: flex; flex-direction: column } article { display: contents }`,
  'a page with no scroll anchoring': 'html { overflow-anchor: none }',
  'an element with no scroll anchoring': `${SCROLLER} main { overflow-anchor: none }`,
};

declare global {
  function passFrames(count: number): Promise<void>;
  function scroller(): HTMLElement;
  function beIdle(): void;
  function find(text: string, matchesCase: boolean, isBackwards: boolean, wraps: boolean): boolean;
}

/** Mounts a history in one go, and scrolls to its end. A reply that streams keeps its heights from being measured. */
export async function openHistory(
  tab: Tab,
  { css = '', far = ANSWER, streaming = true, lazy = false } = {},
): Promise<void> {
  await tab.open({ messages: 0, props: { lazy } });
  await tab.setStyles(css);
  const messages = Array.from({ length: COUNT }, (_, id) => ({
    text: id === FAR_ID ? far : ANSWER,
    idPrefix: `m${id}-`,
  }));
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
      // Messages then wait until they come near, or until the test lets the page be idle.
      const idle: IdleRequestCallback[] = [];
      window.requestIdleCallback = (callback) => idle.push(callback);
      Object.assign(window, { beIdle: () => setInterval(() => idle.shift()?.({} as IdleDeadline), 10) });
      await window.harness.showAll(messages);
      scroller().scrollTop = scroller().scrollHeight;
      // Until the code that loads on demand is there, the newest ten count as near, and a lazy message waits.
      const isLoading = () =>
        main.querySelectorAll('[data-rm-near]').length === 10 ||
        main.querySelector('article:nth-last-child(2) > [data-rm-waiting]');
      do await passFrames(4);
      while (isLoading());
    },
    [...messages, { text: 'The reply', streaming }],
  );
}

export const isOnScreen = (tab: Tab, selector: string) =>
  tab.run(async (selector) => {
    await passFrames(6);
    const { top, bottom } = (document.querySelector(selector) as Element).getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  }, selector);

export const distanceFromEnd = (tab: Tab) =>
  tab.run(() => Math.round(scroller().scrollHeight - scroller().scrollTop - scroller().clientHeight));

/** Scrolls up in steps, and gives each distance by which the page moved more or less than that. */
export const jumpsWhileScrollingUp = (tab: Tab) =>
  tab.run(async () => {
    const jumps: number[] = [];
    for (let step = 0; step < 40; step++) {
      const seen = [...document.querySelectorAll('.rillmark')].find((e) => e.getBoundingClientRect().bottom > 100);
      const before = (seen as Element).getBoundingClientRect().bottom;
      scroller().scrollTop -= 500;
      await passFrames(2);
      jumps.push((seen as Element).getBoundingClientRect().bottom - before - 500);
    }
    return jumps.filter((jump) => Math.abs(jump) > 2);
  });
