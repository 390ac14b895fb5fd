// What is used of a service worker's globals. TypeScript's own declarations cannot be loaded beside the DOM's.

export interface ExtendableEvent {
  waitUntil(work: Promise<unknown>): void;
}

export interface FetchEvent extends ExtendableEvent {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

export interface Page {
  readonly id: string;
  postMessage(message: unknown): void;
}

export interface PageMessage extends ExtendableEvent {
  readonly data: unknown;
  readonly source: Page | null;
  readonly ports: readonly MessagePort[];
}

export interface WorkerScope {
  readonly registration: { readonly scope: string };
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options?: { includeUncontrolled: boolean }): Promise<readonly Page[]>;
  };
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
  addEventListener(type: 'message', listener: (event: PageMessage) => void): void;
}

export function workerScope(): WorkerScope {
  if ('ServiceWorkerGlobalScope' in globalThis) return globalThis as unknown as WorkerScope;
  throw new TypeError('createSWHandler must be called in a service worker. On a server, use createStreamHandler');
}
