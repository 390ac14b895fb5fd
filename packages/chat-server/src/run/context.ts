import type { ModelMessage } from 'ai';
import { type Limits, type SomeLimits, withDefaults } from '../common/limits.ts';
import { Refusal } from '../common/refusal.ts';
import type { StreamStore } from '../store/contract.ts';
import type { ConversationStore } from '../store/conversation-contract.ts';
import { MemoryStreamStore } from '../store/memory.ts';
import { MemoryConversationStore } from '../store/memory-conversations.ts';
import type { RunHooks } from './hooks.ts';

/** The options of a handler that hold for all of its runs. */
export interface ContextOptions extends RunHooks {
  /** Where conversations are kept. Default: a new `MemoryConversationStore`. */
  conversation?: ConversationStore | undefined;
  /** Where runs are kept. Default: a new `MemoryStreamStore`. */
  store?: StreamStore | undefined;
  limits?: SomeLimits | undefined;
  /**
   * Gives a text that stands for the oldest turns, when they no longer fit a prompt. `messages` are those turns, with
   * any earlier summary before them and a request for a summary after them, so any model can be asked with them.
   */
  summarize?:
    | ((older: { messages: ModelMessage[]; owner: string; abortSignal: AbortSignal }) => string | PromiseLike<string>)
    | undefined;
  /** Gets each run's work, for a host that would otherwise end the function with its response. */
  waitUntil?: ((work: Promise<void>) => void) | undefined;
  /** Gets the failures of providers, tools and stores, whose own words no client sees. Default `console.error`. */
  onError?: ((error: unknown) => void) | undefined;
}

/** What all runs of one handler share. */
export interface RunContext {
  store: StreamStore;
  conversations: ConversationStore;
  limits: Limits;
  summarize: ContextOptions['summarize'];
  hooks: RunHooks;
  /** Tells the server's owner of a failure. It never throws. */
  report(error: unknown): void;
  /** Tells the host of work that outlives a response. It never throws. */
  waitUntil(work: Promise<void>): void;
}

export function createContext(options: ContextOptions): RunContext {
  function report(error: unknown): void {
    // A failing logger must not take a run with it.
    (async () => (options.onError ?? console.error)(error))().catch(console.error);
  }
  return {
    store: options.store ?? new MemoryStreamStore(),
    conversations: options.conversation ?? new MemoryConversationStore(),
    limits: withDefaults(options.limits),
    summarize: options.summarize,
    hooks: options,
    report,
    waitUntil(work) {
      try {
        options.waitUntil?.(work);
      } catch (error) {
        report(error);
      }
    },
  };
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
    // A store may know better what to tell the user, as when the browser's is full.
    if (cause instanceof Refusal) throw cause;
    throw new Refusal('unavailable', 'The server cannot reach its store', { cause });
  } finally {
    clearTimeout(timer);
  }
}
