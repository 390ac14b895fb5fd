import { getSample } from '@rillmark/samples';
import { expect, test } from './harness.ts';

declare global {
  interface Window {
    /** The timers, observers and global listeners that were started since `watchResources` and still run. */
    running(): string[];
  }
}

function watchResources(): void {
  const running = new Map<unknown, string>();
  window.running = () => [...running.values()];

  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ] as const) {
    const [startTimer, stopTimer] = [window[start], window[stop]] as [
      (run: unknown, delay: number) => number,
      (id: number) => void,
    ];
    Object.assign(window, {
      [start](run: (time: number) => void, delay: number) {
        const id = startTimer((time: number) => {
          if (start !== 'setInterval') running.delete(start + id);
          run(time);
        }, delay);
        running.set(start + id, start);
        return id;
      },
      [stop](id: number) {
        running.delete(start + id);
        stopTimer(id);
      },
    });
  }

  const after = (owner: object, method: string, note: (self: unknown, ...args: never[]) => void) => {
    const original = Reflect.get(owner, method);
    Reflect.set(owner, method, function (this: unknown, ...args: never[]) {
      note(this, ...args);
      return original.apply(this ?? window, args);
    });
  };
  for (const { name, prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    after(prototype, 'observe', (observer) => running.set(observer, name));
    after(prototype, 'disconnect', (observer) => running.delete(observer));
  }
  for (const target of [window, document, MediaQueryList.prototype]) {
    after(target, 'addEventListener', (_, type: string, listener, options?: AddEventListenerOptions) => {
      running.set(listener, `${type} listener`);
      options?.signal?.addEventListener('abort', () => running.delete(listener));
    });
    after(target, 'removeEventListener', (_, _type, listener) => running.delete(listener));
  }
}

test('200 messages stay independent', async ({ harness, page }) => {
  await harness.open({ text: 'Waiting', streaming: true, messages: 200 });
  // Each stops inside another construct, and all define the same label.
  const openers = ['**', '`', '~~', '*'];
  await page.evaluate(async (openers) => {
    const ids = [...Array(200).keys()];
    const text = (id: number) => `[same]: /to/${id}\n\n[Link][same] ${openers[id % 4]}message ${id}`;
    for (const cut of [-12, -5, undefined]) {
      await Promise.all(ids.map((id) => window.harness.set({ text: text(id).slice(0, cut) }, id)));
    }
  }, openers);
  const shown = await page
    .locator('.rillmark p')
    .evaluateAll((paragraphs) =>
      paragraphs.map((p) => `${p.querySelector('a')?.pathname} ${p.lastElementChild?.localName} ${p.textContent}`),
    );
  const tags = ['strong', 'code', 'del', 'em'];
  expect(shown).toEqual(Array.from({ length: 200 }, (_, id) => `/to/${id} ${tags[id % 4]} Link message ${id}`));

  const touched = await page.evaluate(async () => {
    const touched = new Set<string | undefined>();
    new MutationObserver((records) => {
      for (const { target } of records) {
        const element = target instanceof Element ? target : target.parentElement;
        touched.add(element?.closest('article')?.dataset.message);
      }
    }).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    await window.harness.stream('Only the **first** goes on.');
    return [...touched];
  });
  expect(touched).toEqual(['0']);
});

test('unmounting mid-stream leaves no timer, observer or subscription', async ({ harness, page }) => {
  const { text } = getSample('tour');
  await harness.open({ messages: 0, props: { caret: true, animate: true, smooth: true, confirmLinks: true } });
  await page.evaluate(watchResources);
  // Playwright's locators start timers and listeners of their own, so this test waits inside the page.
  const whileStreaming = await page.evaluate(
    async (start) => {
      const { harness } = window;
      await harness.setMessages(1);
      await harness.openSource();
      harness.push(start);
      while (!document.querySelector('.rillmark pre')) await new Promise(requestAnimationFrame);
      harness.push('last = 0;\n'.repeat(50));
      await new Promise(requestAnimationFrame);
      const running = window.running();
      await harness.setMessages(0);
      return running;
    },
    text.slice(0, text.indexOf('last = 0')),
  );
  expect(whileStreaming).not.toEqual([]);
  await expect.poll(() => page.evaluate(() => [window.harness.sourceCancelled, window.running()])).toEqual([true, []]);
});
