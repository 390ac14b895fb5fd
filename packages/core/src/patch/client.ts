import type { Root } from 'mdast';
import { quote } from './check.ts';
import { type Connection, connectionTo } from './connection.ts';
import { type Command, type PortableOptions, type Reply, send, type WorkerPort } from './messages.ts';
import { PatchStore } from './store.ts';

/** Plugins are functions, which cannot cross threads: give them to `serveParser`. */
export interface WorkerParserOptions extends PortableOptions {
  /** Gets what the parser or the worker threw. An error that neither this nor `flush` takes is thrown. */
  onError?: ((error: Error) => void) | undefined;
}

/**
 * A `StreamParser` in a worker that runs `serveParser`. One worker serves any number of them.
 * Only one patch is under way at a time: what is written until the listeners are done merges into the next.
 */
export class WorkerParser {
  readonly #port: WorkerPort;
  readonly #connection: Connection;
  readonly #id: number;
  readonly #options: PortableOptions;
  readonly #onError: WorkerParserOptions['onError'];
  readonly #store = new PatchStore();
  readonly #listeners = new Set<() => unknown>();
  readonly #flushes: { resolve(tree: Root): void; reject(error: Error): void }[] = [];
  #queue: Command[] = [];
  #busy = false;
  /** Text was lost with the worker, and that has been reported. */
  #lost = false;

  constructor(worker: WorkerPort, options: WorkerParserOptions = {}) {
    if ('plugins' in options && options.plugins) {
      throw new TypeError('Plugins cannot be sent to a worker: pass them to serveParser in the worker');
    }
    const { dialect, habits, html, breaks, math, tags, maxLength } = options;
    const given = Object.entries({ dialect, habits, html, breaks, math, tags, maxLength });
    this.#options = Object.fromEntries(given.filter(([, value]) => value !== undefined));
    this.#onError = options.onError;
    this.#port = worker;
    this.#connection = connectionTo(worker);
    this.#id = this.#connection.nextId++;
    this.#connection.clients.set(this.#id, {
      advance: () => this.#advance(),
      reply: (reply) => void this.#receive(reply),
    });
  }

  /** Adds a chunk. */
  write(chunk: string): void {
    this.#enqueue({ call: 'write', text: textOf(chunk) });
  }

  /** Gives the whole text so far. */
  set(text: string, streaming?: boolean): void {
    const command: Command = { call: 'set', text: textOf(text), streaming };
    if (this.#queue.at(-1)?.call === 'set') this.#queue.pop();
    this.#enqueue(command);
  }

  /** Ends the stream. */
  end(): void {
    this.#enqueue({ call: 'end' });
  }

  /** Starts again with no text. */
  reset(): void {
    this.#enqueue({ call: 'reset' });
  }

  /** The tree, once it holds everything that was written. */
  flush(): Promise<Root> {
    return new Promise((resolve, reject) => {
      this.#checkOpen();
      if (this.#lost) throw this.#connection.failure;
      this.#flushes.push({ resolve, reject });
      this.#advance();
    });
  }

  /** The latest tree that has arrived, for the `tree` prop. */
  readonly snapshot: () => Root = this.#store.snapshot;

  /** Calls `listener` after each patch. If it returns a promise, the next patch waits for that. */
  readonly subscribe = (listener: () => unknown): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  /** Frees this document in the worker, which keeps running. The last snapshot stays. */
  close(): void {
    this.#queue = [];
    if (this.#connection.clients.delete(this.#id)) send(this.#port, { rillmark: 'close', id: this.#id });
    for (const { reject } of this.#flushes.splice(0)) reject(new Error('The WorkerParser is closed'));
  }

  #checkOpen(): void {
    if (!this.#connection.clients.has(this.#id)) throw new Error('The WorkerParser is closed');
  }

  #enqueue(command: Command): void {
    this.#checkOpen();
    if (!this.#lost && this.#queue.push(command) === 1) queueMicrotask(() => this.#advance());
  }

  #advance(): void {
    const { failure } = this.#connection;
    // A worker that stops with nothing left to do has harmed nobody yet.
    if (failure && !this.#lost && (this.#busy || this.#queue.length > 0)) {
      this.#lost = true;
      this.#report(failure);
    }
    if (this.#busy || this.#lost) return;
    if (this.#queue.length === 0) {
      for (const { resolve } of this.#flushes.splice(0)) resolve(this.snapshot());
    } else if (this.#connection.ready) {
      this.#busy = true;
      send(this.#port, { rillmark: 'run', id: this.#id, options: this.#options, commands: this.#queue.splice(0) });
    }
  }

  async #receive({ patch, error }: Reply): Promise<void> {
    try {
      if (patch) {
        this.#store.apply(patch);
        await Promise.all([...this.#listeners].map(async (listener) => listener()));
      }
      if (error) throw error;
    } catch (thrown) {
      this.#report(thrown as Error);
    } finally {
      this.#busy = false;
      this.#advance();
    }
  }

  #report(error: Error): void {
    const flushes = this.#flushes.splice(0);
    for (const { reject } of flushes) reject(error);
    if (this.#onError) this.#onError(error);
    else if (flushes.length === 0) void Promise.reject(error);
  }
}

function textOf(text: unknown): string {
  if (typeof text === 'string' || text === undefined || text === null) return text ?? '';
  throw new TypeError(`Expected the text to be a string, got ${quote(text)}`);
}
