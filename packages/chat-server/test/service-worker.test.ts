// What takes minutes in a browser, on a fake clock. The rest is in e2e/service-worker.
import { MemoryConversationStore, MemoryStreamStore } from '@rillmark/chat-server';
import { createSWHandler, IDBConversationStore, IDBStreamStore } from '@rillmark/chat-server/service-worker';
import { afterEach, expect, test, vi } from 'vitest';
import { puppetModel } from './support/model.ts';

const ORIGIN = 'https://site.test';
const MINUTE = 60_000;

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A worker with one page, which sends back what it hears. */
function startWorker(options = {}) {
  const events = new EventTarget();
  /** When each event began that the worker is still waiting on. */
  const held = new Map();
  const heard = [];
  function dispatch(type, fields) {
    const waitUntil = (work) => {
      held.set(work, Date.now());
      work.then(() => held.delete(work));
    };
    events.dispatchEvent(Object.assign(new Event(type), fields, { waitUntil }));
  }
  const page = {
    postMessage(data) {
      heard.push(Date.now());
      dispatch('message', { data });
    },
  };
  vi.useFakeTimers();
  vi.stubGlobal('ServiceWorkerGlobalScope', class {});
  vi.stubGlobal('registration', { scope: `${ORIGIN}/project/` });
  vi.stubGlobal('clients', { matchAll: async () => [page] });
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
  const model = puppetModel();
  const stores = { store: new MemoryStreamStore(), conversation: new MemoryConversationStore() };
  createSWHandler({ models: { model }, limits: { stallMs: Infinity }, ...stores, ...options });

  function ask(digit, prefix = '/api/chat') {
    const body = JSON.stringify({ id: String(digit).repeat(32), prompt: 'Tea?' });
    const headers = { 'content-type': 'application/json' };
    let response: Promise<Response> | undefined;
    const request = new Request(`${ORIGIN}${prefix}/runs`, { method: 'POST', headers, body });
    dispatch('fetch', { request, respondWith: (given) => (response = given) });
    return response;
  }
  return { model, held, heard, ask };
}

test('has pings sent until the last run ends, and holds no event for five minutes', async () => {
  const { model, held, heard, ask } = startWorker();
  await vi.advanceTimersByTimeAsync(MINUTE);
  expect(heard).toEqual([]);

  await Promise.all([ask(1), ask(2)]);
  const [first, second] = [await model.nextCall(), await model.nextCall()];
  first.finish();
  for (let step = 0; step < 100; step++) {
    await vi.advanceTimersByTimeAsync(7000);
    expect(Date.now() - heard.at(-1)).toBeLessThan(15_000);
    expect(held.size).toBeGreaterThan(0);
    expect(Date.now() - Math.min(...held.values())).toBeLessThan(4.5 * MINUTE);
  }

  second.finish();
  await vi.advanceTimersByTimeAsync(1000);
  expect(held.size).toBe(0);
  const pings = heard.length;
  await vi.advanceTimersByTimeAsync(MINUTE);
  expect(heard).toHaveLength(pings);
});

test("passes on the app's own authorize and waitUntil", async () => {
  const waitUntil = vi.fn();
  const { ask } = startWorker({ authorize: vi.fn().mockReturnValueOnce(null).mockReturnValue('ada'), waitUntil });
  expect([(await ask(1)).status, (await ask(1)).status]).toEqual([401, 200]);
  expect(waitUntil).toHaveBeenCalledOnce();
});

test.each(['chat', './chat/', '/project/chat', `${ORIGIN}/project/chat`])('takes the prefix %s', async (prefix) => {
  const { ask } = startWorker({ prefix });
  expect(ask(1, '/chat')).toBeUndefined();
  expect((await ask(1, '/project/chat')).status).toBe(200);
});

test.each(['', '/', '/project', 'https://other.test/api/chat'])('refuses the prefix "%s"', (prefix) => {
  expect(() => startWorker({ prefix })).toThrow('such as "/project/api/chat"');
});

test('says where it belongs, outside a service worker', () => {
  expect(() => createSWHandler({ models: { model: puppetModel() } })).toThrow('must be called in a service worker');
});

test.each([IDBStreamStore, IDBConversationStore])('$name refuses a time that is none', (Store) => {
  expect(() => new Store({ ttlMs: 0 })).toThrow('ttlMs must be a whole number above 0');
});
