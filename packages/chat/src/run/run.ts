import { ChatError, isNotFound } from '../error.ts';
import { type Call, Connection, type ConnectionOptions, lostConnection } from './connection.ts';
import type { FinishReason, RunEvent } from './events.ts';
import { isId } from './ids.ts';
import { isPassing, retry } from './retry.ts';
import { eventParser, type ServerEvent } from './server-events.ts';

/** What a run tells the one who follows it. */
export interface Follower {
  /** Gets each event once and in order, over all connections. */
  onEvent(event: RunEvent): void;
  onConnection?(isOpen: boolean): void;
}

/** Where a run comes from: a request that is yet to start it, one that was sent at some time, or a saved reply. */
interface Origin {
  question?: Promise<Call>;
  askedAt?: number;
  cursor?: number;
}

/** How long the server may still be at work on a request whose response will never be seen. */
const STARTING_MS = 5000;

/** A run on the server, and how far this client has read it. */
export class Run {
  readonly id: string;
  /** Whether it is known to have no more events. */
  isOver = false;
  readonly #options: () => ConnectionOptions;
  /** The request that starts the run, until the server has confirmed it. Sending it twice starts one run. */
  #question: Promise<Call> | undefined;
  /** Settles when no request that may start the run is under way. Unset until one has been made. */
  #starting: Promise<unknown> | undefined;
  /** When a request to start it was last lost from sight. */
  #askedAt: number | undefined;
  #isAborting = false;
  #cursor: number;

  constructor(id: string, options: () => ConnectionOptions, { question, askedAt, cursor = 0 }: Origin = {}) {
    this.id = id;
    this.#options = options;
    this.#question = question;
    this.#askedAt = askedAt;
    this.#cursor = cursor;
  }

  /** Reads on from the cursor to the end, and reconnects on the way. Rejects at a failure, or when `signal` aborts. */
  follow(signal: AbortSignal, follower: Follower): Promise<FinishReason> {
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', reject);
      const attempt = (onProgress: () => void): Promise<FinishReason> => this.#connect(signal, follower, onProgress);
      retry(attempt, this.#options().retries, signal).then(resolve, reject);
    });
  }

  /** With a follower, it also reads the events that are left, and gives the reason for which the run has really ended. */
  async abort(follower?: Follower): Promise<FinishReason | undefined> {
    this.#isAborting = true;
    try {
      // An abort that overtook the start would find no run.
      if (this.#question && !this.#starting) return;
      await this.#starting;
      return await retry(async (onProgress) => {
        const connection = new Connection();
        try {
          await this.#open(connection, {
            path: `${this.#path}/abort`,
            body: follower ? { read: true } : { wait: true },
            cursor: this.#cursor,
          });
          return follower && connection.hasEvents ? await this.#read(connection, follower, onProgress) : undefined;
        } finally {
          connection.close();
        }
      }, this.#options().retries);
    } catch (error) {
      if (isNotFound(error)) return;
      this.#isAborting = false;
      throw error;
    }
  }

  get #path(): string {
    // The id may come from the address bar.
    if (!isId(this.id)) throw new ChatError('not-found', 'That is not the id of an answer');
    return `/runs/${this.id}`;
  }

  async #connect(signal: AbortSignal, follower: Follower, onProgress: () => void): Promise<FinishReason> {
    const connection = new Connection();
    const close = (): void => connection.close();
    try {
      // Stopping does not cut off the request that starts the run.
      if (this.#question) await this.#start(connection, await this.#question);
      signal.throwIfAborted();
      signal.addEventListener('abort', close);
      if (!connection.isOpen) await this.#open(connection, { path: this.#path, cursor: this.#cursor });
      signal.throwIfAborted();
      if (connection.isEmpty) throw this.#lost();
      if (!connection.hasEvents) throw new ChatError('server', 'The endpoint did not answer with events');
      follower.onConnection?.(true);
      return await this.#read(connection, follower, onProgress, signal);
    } catch (error) {
      const hasNeverStarted = !!this.#question && this.#askedAt === undefined;
      if (!isPassing(error)) this.isOver ||= hasNeverStarted || isNotFound(error);
      else if (!signal.aborted) follower.onConnection?.(false);
      throw error;
    } finally {
      signal.removeEventListener('abort', close);
      close();
    }
  }

  async #start(connection: Connection, { path, body }: Call): Promise<void> {
    if (this.#isAborting) return;
    // The id is first, where the server finds it without reading an upload.
    const opening = connection.open(this.#options(), { path, body: { id: this.id, ...body } });
    const settled = opening.catch((error) => {
      if (isPassing(error)) this.#askedAt = Date.now();
    });
    this.#starting = Promise.all([this.#starting, settled]);
    await opening;
    if (connection.hasEvents) this.#question = this.#askedAt = undefined;
  }

  /** Opens a request about the run, which the server may not know yet. */
  async #open(connection: Connection, request: Call): Promise<void> {
    try {
      await connection.open(this.#options(), request);
    } catch (error) {
      const mayBeStarting = Math.abs(Date.now() - (this.#askedAt ?? 0)) < STARTING_MS;
      throw isNotFound(error) && mayBeStarting ? lostConnection(error) : error;
    }
  }

  async #read(
    connection: Connection,
    follower: Follower,
    onProgress: () => void,
    signal?: AbortSignal,
  ): Promise<FinishReason> {
    const decoder = new TextDecoder();
    let heartbeats = 0;
    // Every response opens with one, also where it breaks right after.
    const parse = eventParser(() => ++heartbeats > 1 && onProgress());
    for (let bytes = await connection.read(); bytes; bytes = await connection.read()) {
      for (const message of parse(decoder.decode(bytes, { stream: true }))) {
        signal?.throwIfAborted();
        // A proxy may have dropped the header with the cursor.
        if (message.id && Number(message.id) <= this.#cursor) continue;
        const reason = this.#take(message, follower);
        if (reason) return reason;
        if (message.id) onProgress();
      }
    }
    throw lostConnection();
  }

  /** Gives the reason, if this is the last event. */
  #take({ id, data }: ServerEvent, follower: Follower): FinishReason | undefined {
    if (data === '[DONE]') throw this.#lost();
    const event = parseEvent(data);
    // The last event may bring the usage.
    if ('messageMetadata' in event && /^(?:finish|abort|error)$/.test(event.type)) follower.onEvent(event);
    if (event.type === 'error') {
      const error = new ChatError(event.code ?? 'server', event.errorText, event);
      this.isOver = !isPassing(error);
      throw error;
    }
    if (event.type === 'finish') return event.finishReason ?? 'other';
    if (event.type === 'abort') return 'aborted';
    if (id) this.#cursor = Number(id);
    follower.onEvent(event);
    return undefined;
  }

  /** The log has ended without the run's last event. */
  #lost(): ChatError {
    this.isOver = true;
    return new ChatError('interrupted', 'The rest of the answer is lost');
  }
}

function parseEvent(data: string): RunEvent {
  try {
    return Object(JSON.parse(data));
  } catch (cause) {
    throw new ChatError('server', 'The server sent an event that is not JSON', { cause });
  }
}
