// @vitest-environment jsdom
import { mount } from '@rillmark/core/dom';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';

const LONG = 'A long answer. '.repeat(40);

const observed = new Set<Element>();
let notify: (entries: object[]) => void;
let notifyOfSizes: typeof notify;

vi.stubGlobal('CSS', { supports: () => true });
vi.stubGlobal(
  'IntersectionObserver',
  class {
    constructor(callback) {
      notify = callback;
    }
    observe = (element) => observed.add(element);
    unobserve = (element) => observed.delete(element);
    disconnect = () => observed.clear();
  },
);

vi.stubGlobal(
  'ResizeObserver',
  class {
    constructor(callback) {
      notifyOfSizes = callback;
    }
    observe() {}
    unobserve() {}
    disconnect() {}
  },
);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.advanceTimersToNextFrame();
  vi.useRealTimers();
});

function show(props) {
  const host = document.body.appendChild(document.createElement('article'));
  const markdown = mount(host, props);
  onTestFinished(() => markdown.destroy());
  return { root: host.firstElementChild, markdown };
}

function report(roots, { isIntersecting = false, height = 100 } = {}) {
  notify(roots.map((target) => ({ target, isIntersecting, boundingClientRect: { height } })));
}

/** The watcher loads after the first paint. */
async function watched(shown) {
  await vi.dynamicImportSettled();
  await vi.advanceTimersToNextFrame();
  return shown;
}

const history = () => watched(Array.from({ length: 20 }, () => show({ text: LONG }).root));
const near = (roots) => roots.flatMap((root, at) => (root.hasAttribute('data-rm-near') ? [at] : []));

test('only a long message that is finished has a guessed height', () => {
  const heights = [{ text: LONG }, { text: LONG, streaming: true }, { text: 'Short' }].map((props) =>
    show(props).root.getAttribute('data-rm-height'),
  );
  expect(heights).toEqual(['22', null, null]);
});

test('the newest messages are near at first, then those by the screen and the hidden ones', async () => {
  const roots = await history();
  expect(near(roots)).toEqual([10, 11, 12, 13, 14, 15, 16, 17, 18, 19]);
  report(roots.slice(2));
  report([roots[0]], { isIntersecting: true });
  report([roots[1]], { height: 0 });
  expect(near(roots)).toEqual([0, 1]);
});

test('a message that cannot be skipped is left alone', async () => {
  const roots = [show({ text: 'Short' }).root, ...(await history())];
  report(roots);
  expect(near(roots)).toEqual([0]);
});

test('the others are measured a few at a time, but not while a reply streams', async () => {
  const opening = history();
  const reply = show({ text: 'A reply', streaming: true });
  const roots = await opening;
  report(roots);
  vi.advanceTimersByTime(5000);
  expect(near(roots)).toEqual([]);
  reply.markdown.update({ text: 'A reply', streaming: false });
  vi.advanceTimersToNextTimer();
  expect(near(roots)).toEqual([8, 9, 10]);
});

test('a skipped message is measured again for each new width, and only once', async () => {
  const { root } = await watched(show({ text: LONG }));
  const isMeasuredAt = (width) => {
    report([root]);
    notifyOfSizes([{ target: root, contentRect: { width } }]);
    vi.runAllTimers();
    return root.hasAttribute('data-rm-near');
  };
  expect([500, 500, 300].map(isMeasuredAt)).toEqual([true, false, true]);
});

test('nothing is left once the messages are gone', async () => {
  const messages = await watched(Array.from({ length: 20 }, () => show({ text: LONG })));
  report(messages.map(({ root }) => root));
  expect(vi.getTimerCount()).toBe(1);
  for (const { markdown } of messages) markdown.destroy();
  expect([vi.getTimerCount(), observed.size]).toEqual([0, 0]);
});

test('a message that comes and goes between two calls of the observer is still measured', async () => {
  const roots = await history();
  const passing = roots[9];
  notify(
    [true, false].map((isIntersecting) => ({ target: passing, isIntersecting, boundingClientRect: { height: 9 } })),
  );
  expect(near(roots)).not.toContain(9);
  vi.advanceTimersByTime(1000);
  expect(near(roots)).toContain(9);
});
