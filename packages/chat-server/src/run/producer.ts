import { pulseOf } from '../common/limits.ts';
import type { Lease, RunKey } from '../store/contract.ts';
import { PAGE_LENGTH, type RunContext } from './context.ts';
import { failure, INTERRUPTED, type LastEvent, type RunEvent } from './events.ts';
import { Meter } from './meter.ts';

/**
 * Writes one run to the store, one batch at a time, and holds its lease and its limits. It keeps the whole log, so that
 * it can write again what a restarted store has lost.
 */
export class Producer {
  /** Resolves when the whole log is stored, or never will be. */
  readonly done: Promise<void>;
  /** Called once, however the run ends, unless it was never this producer's. Gives the last event, and never rejects. */
  beforeEnd: ((event: LastEvent) => Promise<LastEvent>) | undefined;
  /** The same, after `beforeEnd`. */
  onEnd: ((event: LastEvent) => Promise<LastEvent>) | undefined;
  readonly meter: Meter = new Meter();
  /** How many of the app's tools are at work, which decides whose silence a stall is. */
  readonly runningTools = { count: 0 };
  readonly #context: RunContext;
  readonly #run: RunKey;
  readonly #lease: Lease;
  readonly #log: string[] = [];
  readonly #ending = new AbortController();
  #cleanUp: (() => void) | undefined;
  #closing: Promise<unknown> | undefined;
  #hasLastEvent = false;
  #onBegun: (() => void) | undefined;
  readonly #startedAt = performance.now();
  #wroteAt = this.#startedAt;
  #storedAt = this.#startedAt;
  #stored = 0;
  #characters = 0;
  #isDue = false;
  #isStoring = false;
  #isReleased = false;
  #storeError: unknown;

  /** The store has started `run` under `lease`. */
  constructor(context: RunContext, run: RunKey, lease: Lease) {
    this.#context = context;
    this.#run = run;
    this.#lease = lease;
    // Every receipt says whether the run is aborted.
    const unwatch = context.store.watchAbort(run, () => this.#flush());
    const pulse = setInterval(() => this.#pulse(), pulseOf(context.limits));
    this.done = new Promise((resolve) => {
      this.#cleanUp = () => {
        clearInterval(pulse);
        unwatch();
        Promise.resolve(this.#closing).then(() => resolve());
      };
    });
  }

  /** Aborts when the run takes no more events, for whatever reason. */
  get signal(): AbortSignal {
    return this.#ending.signal;
  }

  /** How many events have been written. */
  get length(): number {
    return this.#log.length;
  }

  /** Writes the first event, which makes the run this producer's alone. Gives whether it may go on. */
  async begin(event: RunEvent): Promise<boolean> {
    await new Promise<void>((resolve) => {
      this.#onBegun = resolve;
      this.write(event);
    });
    return !this.signal.aborted;
  }

  write(event: RunEvent): void {
    if (this.signal.aborted) return;
    const { logCharacters } = this.#context.limits;
    const line = JSON.stringify(event);
    this.#characters += line.length;
    if (this.#characters > logCharacters) {
      this.end(failure('too-long', `The answer is longer than ${logCharacters} characters`));
      return;
    }
    this.#log.push(line);
    this.keepAlive();
    this.#flush();
  }

  /** Keeps a run that is at work, but has nothing to write, from counting as stalled: now, and for `ms` more. */
  keepAlive(ms = 0): void {
    this.#wroteAt = performance.now() + ms;
  }

  /** Ends the run with its last event, unless it has ended. */
  end(event: LastEvent): void {
    if (this.signal.aborted) return;
    this.#ending.abort();
    if (this.beforeEnd || this.onEnd) this.#closing = this.#close(event);
    else this.#writeLast(event);
  }

  async #close(event: LastEvent): Promise<void> {
    const last = (await this.beforeEnd?.(event)) ?? event;
    this.#writeLast(this.onEnd ? await this.onEnd(last) : last);
  }

  #writeLast(event: LastEvent): void {
    this.#log.push(JSON.stringify(event));
    this.#hasLastEvent = true;
    this.#flush();
  }

  #release(): void {
    this.#isReleased = true;
    if (this.#stored > 0) this.end(INTERRUPTED);
    this.#ending.abort();
    this.#onBegun?.();
    this.#cleanUp?.();
    this.#cleanUp = undefined;
  }

  #pulse(): void {
    const { limits, report } = this.#context;
    const now = performance.now();
    if (now - this.#startedAt > limits.runMs) {
      this.end(failure('timeout', `The answer took longer than ${limits.runMs / 1000} s`));
    } else if (now - this.#wroteAt > limits.stallMs) {
      this.end(stalled(limits.stallMs, this.runningTools.count > 0));
    }
    // A process that was only frozen has not tried yet, and may still hold the run.
    const hasTried = this.#isStoring || this.#storeError;
    if (now - this.#storedAt > limits.leaseMs && hasTried) {
      report(new Error('A run was given up, because the store did not take it', { cause: this.#storeError }));
      this.#release();
    } else if (now - this.#storedAt > pulseOf(limits) / 2) {
      this.#flush();
    }
  }

  async #flush(): Promise<void> {
    this.#isDue = true;
    if (this.#isStoring) return;
    this.#isStoring = true;
    try {
      while (this.#isDue && !this.#isReleased) await this.#storeBatch();
    } catch (error) {
      // The next pulse tries again.
      this.#storeError = error;
    }
    this.#isStoring = false;
  }

  async #storeBatch(): Promise<void> {
    const { store, report } = this.#context;
    this.#isDue = false;
    const { length } = this.#log;
    const after = this.#stored;
    const events = this.#log.slice(after, after + PAGE_LENGTH);
    const isLast = this.#hasLastEvent && after + events.length === length;
    const receipt = await store.append(this.#run, this.#lease, { after, events, isLast });
    if (!receipt) {
      // Before its first write, a run may just have passed to a repeated request.
      if (this.#stored > 0) report(new Error('A run was given up, because its lease had lapsed'));
      return this.#release();
    }

    this.#stored = receipt.length;
    this.#storedAt = performance.now();
    this.#storeError = undefined;
    if (receipt.length < length) this.#isDue = true;
    else if (isLast) this.#release();
    if (receipt.isAborted) this.end({ type: 'abort' });
    this.#onBegun?.();
  }
}

function stalled(ms: number, isTool: boolean): LastEvent {
  const who = isTool ? 'A tool gave' : 'The model sent';
  return failure('stalled', `${who} nothing for ${ms / 1000} s`, { reason: isTool ? 'tool-silent' : 'model-silent' });
}
