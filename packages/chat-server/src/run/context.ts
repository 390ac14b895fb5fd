import type { Limits } from '../limits.ts';
import type { StreamStore } from '../store/contract.ts';

/** What all runs of one handler share. */
export interface RunContext {
  store: StreamStore;
  limits: Limits;
  /** Tells the server's owner of a failure. It never throws. */
  report(error: unknown): void;
}

/** The most events that go to or come from a store at once. */
export const PAGE_LENGTH = 128;
