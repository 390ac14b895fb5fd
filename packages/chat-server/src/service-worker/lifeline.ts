import type { ExtendableEvent, WorkerScope } from './scope.ts';

/** A page that hears this sends it back. */
const PING = 'rillmark-chat:ping';
/** Firefox ends a worker a minute after its last event, whatever it is waiting for. */
const PING_MS = 10_000;
/** Chromium ends a worker when any one event has lasted five minutes. */
const HOLD_MS = 4 * 60_000;

/**
 * Keeps the worker alive while it writes runs. Only events from outside do that, so it has the pages send some. The
 * timer is here because a hidden tab's may fire only once a minute, and because only the worker knows of all runs.
 */
export class Lifeline {
  readonly #scope: WorkerScope;
  readonly #releases = new Set<() => void>();
  #runs = 0;
  #pinging: ReturnType<typeof setInterval> | undefined;

  constructor(scope: WorkerScope) {
    this.#scope = scope;
    scope.addEventListener('message', (event) => {
      if (event.data === PING) this.hold(event);
    });
  }

  /** `run` never rejects. */
  async follow(run: Promise<void>): Promise<void> {
    if (this.#runs++ === 0) {
      this.#pinging = setInterval(() => this.#ping(), PING_MS);
      this.#ping();
    }
    await run;
    if (--this.#runs > 0) return;
    clearInterval(this.#pinging);
    for (const release of this.#releases) release();
  }

  /** Makes an event last while runs are written. */
  hold(event: ExtendableEvent): void {
    if (this.#runs === 0) return;
    event.waitUntil(
      new Promise<void>((resolve) => {
        const release = (): void => {
          clearTimeout(timer);
          this.#releases.delete(release);
          resolve();
        };
        const timer = setTimeout(release, HOLD_MS);
        this.#releases.add(release);
      }),
    );
  }

  async #ping(): Promise<void> {
    for (const page of await this.#scope.clients.matchAll({ includeUncontrolled: true })) page.postMessage(PING);
  }
}
