import { Refusal } from '../http/refusal.ts';
import type { Limits } from '../limits.ts';
import type { StreamStore } from '../store/contract.ts';
import type { ConversationStore } from '../store/conversation-contract.ts';

/** What all runs of one handler share. */
export interface RunContext {
  store: StreamStore;
  conversations: ConversationStore;
  limits: Limits;
  /** Tells the server's owner of a failure. It never throws. */
  report(error: unknown): void;
  /** Tells the host of work that outlives a response. It never throws. */
  waitUntil(work: Promise<void>): void;
}

/** The most events that go to or come from a store at once. */
export const PAGE_LENGTH = 128;

/** A store that fails or is silent must not leave a request hanging. */
export async function fromStore<Value>(work: Promise<Value>, { limits }: RunContext): Promise<Value> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('The store did not answer')), limits.leaseMs);
  });
  try {
    return await Promise.race([work, silence]);
  } catch (cause) {
    throw new Refusal('unavailable', 'The server cannot reach its store', { cause });
  } finally {
    clearTimeout(timer);
  }
}
