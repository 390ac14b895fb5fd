import { ChatError } from '../error.ts';

const FIRST_DELAY_MS = 250;
const MAX_DELAY_MS = 5000;

export function isPassing(error: unknown): boolean {
  return error instanceof ChatError && (error.code === 'network' || error.code === 'unavailable');
}

/**
 * Repeats `attempt` while it fails for a reason that may pass. It calls `onProgress` when it has got somewhere, which
 * starts the count again. Rejects as soon as `signal` aborts.
 */
export async function retry<Value>(
  attempt: (onProgress: () => void) => Promise<Value>,
  retries = 10,
  signal?: AbortSignal,
): Promise<Value> {
  let failures = 0;
  let waits = 0;
  const onProgress = (): void => {
    failures = waits = 0;
  };
  for (;;) {
    try {
      signal?.throwIfAborted();
      return await attempt(onProgress);
    } catch (error) {
      if (globalThis.navigator?.onLine !== false) failures++;
      if (!isPassing(error) || failures > retries || signal?.aborted) throw error;
    }
    await pause(delayOf(waits++), signal);
  }
}

/** The first retry is at once. Jitter keeps the clients of a dead server from coming back together. */
function delayOf(waits: number): number {
  return waits && Math.min(FIRST_DELAY_MS * 2 ** (waits - 1), MAX_DELAY_MS) * (1 - Math.random() / 4);
}

/** Waits, but not past an abort or the network's return. */
async function pause(ms: number, signal: AbortSignal | undefined): Promise<void> {
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise((resolve) => {
    timer = setTimeout(resolve, ms);
    signal?.addEventListener('abort', resolve, listening);
    globalThis.addEventListener?.('online', resolve, listening);
  });
  clearTimeout(timer);
  listening.abort();
}
