import { checkWhole } from '../limits.ts';
import {
  type Batch,
  DEFAULT_TTL_MS,
  type Lease,
  type LogPage,
  nameOf,
  type Receipt,
  type RunKey,
  type StreamStore,
} from '../store/contract.ts';
import { Connection } from './connection.ts';
import { ABORT, APPEND, READ, START } from './scripts.ts';

/** The options of `RedisStreamStore`. */
export interface RedisStreamStoreOptions {
  /** `redis://` or `rediss://`, with any user, password and database. Default: port 6379 of this machine. */
  url?: string | undefined;
  /** What every key and channel begins with. Default `rillmark:`. */
  prefix?: string | undefined;
  /** How long a run is kept after its end. Default one hour. */
  ttlMs?: number | undefined;
}

/** Keeps runs in Redis Streams, for any number of servers. It connects on first use. */
export class RedisStreamStore implements StreamStore {
  readonly #redis: Connection;
  readonly #prefix: string;
  readonly #ttlMs: number;

  constructor({ url, prefix = 'rillmark:', ttlMs = DEFAULT_TTL_MS }: RedisStreamStoreOptions = {}) {
    this.#redis = new Connection(url);
    this.#prefix = prefix;
    this.#ttlMs = checkWhole('ttlMs', ttlMs);
  }

  start(run: RunKey, lease: Lease, maxRuns: number): Promise<'started' | 'exists' | 'too-many'> {
    return this.#redis.run(START, this.#keys(run), [...this.#terms(lease), String(maxRuns)]);
  }

  async append(run: RunKey, lease: Lease, { after, events, isLast }: Batch): Promise<Receipt | undefined> {
    const args = [...this.#terms(lease), String(after), String(isLast), ...events];
    const [length, aborted] = await this.#redis.run<number[]>(APPEND, this.#keys(run), args);
    return length === undefined ? undefined : { length, isAborted: aborted === 1 };
  }

  async read(run: RunKey, after: number, count: number): Promise<LogPage | undefined> {
    const args = [String(after), String(count)];
    const [status, ...events] = await this.#redis.run<[LogPage['status'], ...string[]]>(READ, this.#keys(run), args);
    return status && { events, status };
  }

  async abort(run: RunKey): Promise<boolean> {
    return (await this.#redis.run(ABORT, this.#keys(run), [])) === 1;
  }

  watchLog(run: RunKey, listener: (batch?: Batch) => void): () => void {
    const [, log] = this.#keys(run);
    return this.#redis.subscribe(log, (message) => listener(message ? toBatch(message) : undefined));
  }

  watchAbort(run: RunKey, listener: () => void): () => void {
    const [hash] = this.#keys(run);
    return this.#redis.subscribe(hash, () => listener());
  }

  /** Closes the connections, so that the process can end. Runs that it is writing become interrupted. */
  close(): void {
    this.#redis.close();
  }

  #keys(run: RunKey): [run: string, log: string, leases: string] {
    const name = nameOf(run);
    return [`${this.#prefix}run:${name}`, `${this.#prefix}log:${name}`, `${this.#prefix}leases:${run.owner}`];
  }

  #terms({ producer, ms }: Lease): string[] {
    return [producer, String(ms), String(this.#ttlMs)];
  }
}

function toBatch(message: string): Batch {
  const [after, isLast, ...events] = message.split('\n');
  return { after: Number(after), events, isLast: isLast === 'true' };
}
