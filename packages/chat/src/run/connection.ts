import { ChatError, type ChatErrorCode } from '../error.ts';
import { randomId } from './ids.ts';

type Awaitable<Value> = Value | PromiseLike<Value>;

export interface ConnectionOptions {
  /** The handler's prefix, or its whole address. Default `/api/chat`. */
  endpoint?: string | undefined;
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Sent with every request. A function is asked again each time, so it can renew a token. */
  headers?: HeadersInit | (() => Awaitable<HeadersInit>) | undefined;
  /** Attempts in a row that may fail before the client gives up. Those made offline do not count. Default 10. */
  retries?: number | undefined;
}

export interface Call {
  path: string;
  /** Makes it a POST. */
  body?: object | undefined;
  cursor?: number;
}

/** The server sends a heartbeat every second or two, so a connection that is silent for this long is dead. */
const SILENCE_MS = 20_000;
/** An upload gives no sign of progress, so it gets the time that it needs on a slow line. */
const UPLOAD_BYTES_PER_MS = 20;
/** For responses that are not the handler's own: a proxy's, or a middleware's. */
const CODES: Record<number, ChatErrorCode> = {
  401: 'unauthorized',
  403: 'forbidden',
  408: 'unavailable',
  413: 'too-large',
  429: 'unavailable',
};

/** By origin: what `anonymous()` makes its cookie from, if this page has none. A retry is then the same owner's. */
const visitors = new Map<string, string>();

export function addressOf({ endpoint = '/api/chat' }: ConnectionOptions, path: string): string {
  return endpoint.replace(/\/$/, '') + path;
}

function visitorAt(address: string): string {
  const origin = /^(?:https?:)?\/\/[^/]*/i.exec(address)?.[0] ?? '';
  const visitor = visitors.get(origin) ?? randomId();
  visitors.set(origin, visitor);
  return visitor;
}

/** One request and its response. Whatever breaks it, silence included, is a `network` error. */
export class Connection {
  readonly #closing = new AbortController();
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  #response: Response | undefined;

  get isOpen(): boolean {
    return !!this.#response;
  }

  get isEmpty(): boolean {
    return this.#response?.status === 204;
  }

  get hasEvents(): boolean {
    return this.#has('text/event-stream');
  }

  get hasJson(): boolean {
    return this.#has('application/json');
  }

  /** Resolves at the response's headers. Throws for a refusal. */
  async open(options: ConnectionOptions, { path, body, cursor }: Call): Promise<void> {
    const { fetch = globalThis.fetch } = options;
    const address = addressOf(options, path);
    const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers);
    headers.set('x-rillmark-visitor', visitorAt(address));
    if (body) headers.set('content-type', 'application/json');
    if (cursor) headers.set('last-event-id', String(cursor));
    const { signal } = this.#closing;
    const method = body ? 'POST' : 'GET';
    // Through its cache, Firefox makes a second reader of a run wait until the first has left.
    const init = { method, body: JSON.stringify(body), headers, signal, cache: 'no-store' as const };

    const response = await this.#await(() => fetch(address, init), body && init.body.length);
    if (!response.ok) throw refusalOf(response.status, await this.#await(() => response.text()));
    this.#response = response;
    this.#reader = response.body?.getReader();
  }

  /** The next bytes of the body, or nothing at its end. */
  async read(): Promise<Uint8Array | undefined> {
    return (await this.#await(() => this.#reader?.read()))?.value;
  }

  close(): void {
    // A `fetch` of the app's own may not heed the signal.
    this.#reader?.cancel().catch(() => {});
    this.#closing.abort();
  }

  #has(type: string): boolean {
    return !!this.#response?.headers.get('content-type')?.startsWith(type);
  }

  async #await<Value>(work: () => Awaitable<Value>, uploadBytes = 0): Promise<Value> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(
          () => reject(new Error('The server is silent')),
          SILENCE_MS + Math.floor(uploadBytes / UPLOAD_BYTES_PER_MS),
        );
        Promise.resolve(work()).then(resolve, reject);
      });
    } catch (cause) {
      throw lostConnection(cause);
    } finally {
      clearTimeout(timer);
    }
  }
}

export function lostConnection(cause?: unknown): ChatError {
  return new ChatError('network', 'The server cannot be reached', { cause });
}

function refusalOf(status: number, body: string): ChatError {
  try {
    const { code, message } = JSON.parse(body).error;
    if (typeof code === 'string' && typeof message === 'string') return new ChatError(code as ChatErrorCode, message);
  } catch {}
  return new ChatError(
    CODES[status] ?? (status >= 502 ? 'unavailable' : 'server'),
    `The server answered with HTTP ${status}`,
  );
}
