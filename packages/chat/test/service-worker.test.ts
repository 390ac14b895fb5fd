// What a browser makes slow or hard to bring about. The rest is in e2e/service-worker.
import { Stream } from '@rillmark/chat';
import { serviceWorkerFetch } from '@rillmark/chat/service-worker';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const workerThat = (postMessage, state = 'activated') => Object.assign(new EventTarget(), { state, postMessage });

function moveTo(worker, state) {
  worker.state = state;
  worker.dispatchEvent(new Event('statechange'));
}

test('can be made where there are no service workers, and says so at the first request', async () => {
  const stream = new Stream({ fetch: serviceWorkerFetch(undefined) });
  await stream.send('Tea?');
  expect(stream.error).toMatchObject({ code: 'client', message: expect.stringContaining('HTTPS or localhost') });
});

test('gives up on a worker that has no handler, before the request counts as lost', async () => {
  vi.useFakeTimers();
  const stream = new Stream({ fetch: serviceWorkerFetch({ active: workerThat(() => {}) }) });
  stream.send('Tea?');
  await vi.advanceTimersByTimeAsync(19_000);
  expect(stream.error).toMatchObject({ code: 'client', message: expect.stringContaining('has no chat handler') });
});

test('goes on to the worker that replaces one without a handler, once that controls the page', async () => {
  const serviceWorker = new EventTarget();
  const network = vi.fn(async () => new Response(null, { status: 204 }));
  vi.stubGlobal('navigator', { serviceWorker });
  vi.stubGlobal('location', new URL('https://site.test/'));
  vi.stubGlobal('document', { baseURI: 'https://site.test/' });
  vi.stubGlobal('fetch', network);
  const active = workerThat(vi.fn());
  const answer = vi.fn((_, [port]) => port.postMessage({ prefixes: ['/api/chat'], isControlled: true }));
  const waiting = workerThat(answer, 'installed');
  const listen = vi.spyOn(serviceWorker, 'addEventListener');
  const response = serviceWorkerFetch({ active, waiting })('/api/chat/conversations');

  await vi.waitFor(() => expect(active.postMessage).toHaveBeenCalled());
  moveTo(active, 'redundant');
  moveTo(waiting, 'activated');
  await vi.waitFor(() => expect(listen.mock.calls.map(([type]) => type)).toContain('controllerchange'));
  expect(network).not.toHaveBeenCalled();
  serviceWorker.dispatchEvent(new Event('controllerchange'));
  expect((await response).status).toBe(204);
});
