import { toChatError } from '../error.ts';
import { servedPrefixes } from './control.ts';

/** A worker that is writing an answer sends this, and lives as long as some page sends it back. */
const PING = 'rillmark-chat:ping';

/**
 * Gives the `fetch` option for a back end in a service worker. It holds requests until the worker controls the page,
 * and keeps the worker alive while it writes. Where there are no service workers, pass `undefined`: requests then fail.
 */
export function serviceWorkerFetch(
  registration: ServiceWorkerRegistration | PromiseLike<ServiceWorkerRegistration | undefined> | undefined,
): (input: RequestInfo | URL, init?: RequestInit) => Promise<Response> {
  const registering = Promise.resolve(registration).catch((cause) => {
    throw new Error(`The service worker could not be registered: ${toChatError(cause).message}`);
  });
  // A saved chat's pictures are loaded by the browser, and need a controller too. The first request reports a failure.
  registering.then(servedPrefixes).catch(() => {});
  if (registration) globalThis.navigator?.serviceWorker?.addEventListener('message', answerPing);

  return async (input, init) => {
    try {
      checkAddress(input, await servedPrefixes(await registering));
    } catch (error) {
      // A rejection would pass for a lost connection: it would be tried again, and its words would not be shown.
      return Response.json({ error: { code: 'client', message: toChatError(error).message } }, { status: 500 });
    }
    // Firefox passes the worker by while a page is being left. In this mode, such a request stops short of the network.
    return fetch(input, { ...init, mode: 'same-origin', cache: 'only-if-cached' });
  };
}

function answerPing({ data, source }: MessageEvent): void {
  if (data === PING) source?.postMessage(PING);
}

/** Any other address would take the user's message to the network. */
function checkAddress(input: RequestInfo | URL, prefixes: readonly string[]): void {
  const { origin, pathname } = new URL(input instanceof Request ? input.url : input, document.baseURI);
  if (origin === location.origin && prefixes.some((prefix) => `${pathname}/`.startsWith(`${prefix}/`))) return;
  throw new Error(`The service worker does not serve ${origin}${pathname}. Set endpoint to "${prefixes[0]}"`);
}
