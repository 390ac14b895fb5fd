/** `createSWHandler` answers this, after taking control of the page if it can. */
const GREETING = 'rillmark-chat:hello';
/** Long enough for a worker to start on a busy phone, and shorter than the silence that ends a request. */
const GREETING_MS = 15_000;

interface Answer {
  prefixes: string[];
  isControlled: boolean;
}

const greetings = new WeakMap<ServiceWorker, Promise<string[]>>();

/** Waits until the registration's worker controls this page, and gives the paths that it serves. */
export async function servedPrefixes(registration: ServiceWorkerRegistration | undefined): Promise<string[]> {
  if (!registration) throw new Error('There are no service workers here. They need a browser, and HTTPS or localhost');
  for (;;) {
    const { active, waiting, installing } = registration;
    // A worker's state changes before the registration lets go of it.
    const worker = [active, waiting, installing].find((each) => each && each.state !== 'redundant');
    if (!worker) throw new Error('The service worker failed to install, or was removed. Reload the page');
    if (worker.state !== 'activated') {
      await nextEvent(worker, 'statechange');
      continue;
    }
    try {
      if (!greetings.has(worker)) greetings.set(worker, takeControl(worker, registration.scope));
      return await (greetings.get(worker) as Promise<string[]>);
    } catch (error) {
      greetings.delete(worker);
      // Otherwise a newer worker has taken its place meanwhile.
      if (worker.state === 'activated') throw error;
    }
  }
}

async function takeControl(worker: ServiceWorker, scope: string): Promise<string[]> {
  const { prefixes, isControlled } = await greet(worker);
  if (!isControlled) {
    throw new Error(
      location.href.startsWith(scope)
        ? `Another service worker controls this page, not the one for ${scope}`
        : `This page is outside the service worker's scope, ${scope}`,
    );
  }
  // The answer may overtake the news.
  if (navigator.serviceWorker.controller !== worker) await nextEvent(navigator.serviceWorker, 'controllerchange');
  return prefixes;
}

async function greet(worker: ServiceWorker): Promise<Answer> {
  const { port1, port2 } = new MessageChannel();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const giveUp = (): void =>
        reject(new Error("The service worker has no chat handler. If it is an old version, close this site's tabs"));
      timer = setTimeout(giveUp, GREETING_MS);
      nextEvent(worker, 'statechange').then(giveUp);
      port1.onmessage = ({ data }) => resolve(data);
      worker.postMessage(GREETING, [port2]);
    });
  } finally {
    clearTimeout(timer);
    port1.close();
  }
}

function nextEvent(target: EventTarget, type: string): Promise<unknown> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}
