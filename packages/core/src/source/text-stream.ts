import { openBody, type Source } from './body.ts';
import { SourceError } from './error.ts';
import { type Delta, type EventOptions, EventReader, joinDeltas } from './events.ts';
import { Progress } from './progress.ts';
import { delayAfter, type RetryOptions, sleep } from './retry.ts';

/** Opens the stream, the first time and again after a pause or a failure. */
export type OpenSource = (request: {
  /** The id of the last event received, if any. */
  lastEventId: string | undefined;
  /** Holds `Last-Event-ID` when there is an id. */
  headers: Record<string, string>;
  signal: AbortSignal;
}) => Source;

/** The options of `textStream`. */
export interface TextStreamOptions extends EventOptions, RetryOptions {}

/** The text of an answer. Pass it as `source`, or read it, once, with `for await`. */
export interface TextStream extends AsyncIterable<string> {
  /** Holds the text back. A stream that can resume by an event id also closes its connection. */
  pause(): void;
  resume(): void;
  /** Ends the stream where it is, without an error. */
  cancel(): void;
}

/**
 * Reads the text of a source. Given a function that opens the source, it also reconnects after a failure, with no lost
 * or doubled text. Nothing is opened or read before the first text is asked for.
 */
export function textStream(source: Source | OpenSource, options: TextStreamOptions = {}): TextStream {
  const events = new EventReader(options);
  const progress = typeof source === 'function' ? new Progress() : undefined;
  const lifetime = new AbortController();
  let connection: AbortController | undefined;
  let isEventStream = !!options.select;
  let paused: Promise<void> | undefined;
  let unpause: (() => void) | undefined;
  // The failure is reported when the stream is read, which may be later.
  Promise.resolve(source).catch(() => {});

  async function* connect(signal: AbortSignal): AsyncGenerator<Delta> {
    const lastEventId = progress?.lastEventId;
    const headers: Record<string, string> = lastEventId ? { 'Last-Event-ID': lastEventId } : {};
    const body = await openBody(
      typeof source === 'function' ? source({ lastEventId, headers, signal }) : source,
      signal,
    );
    isEventStream ||= body.isEventStream;
    progress?.rewind();
    if (isEventStream) yield* events.read(body.chunks);
    else for await (const text of body.chunks) yield { text };
    progress?.end();
  }

  async function* deltas(): AsyncGenerator<Delta> {
    let failures = 0;
    for (;;) {
      while (paused) await paused;
      if (lifetime.signal.aborted) return;
      const current = new AbortController();
      connection = current;
      try {
        for await (const received of connect(current.signal)) {
          while (paused) await paused;
          if (lifetime.signal.aborted) return;
          const delta = progress?.admit(received) ?? received;
          if (delta.text) failures = 0;
          yield delta;
        }
        return;
      } catch (error) {
        // Only a pause or a cancellation has aborted the connection by now, and neither is a failure.
        if (current.signal.aborted) continue;
        const retryDelay = events.retry ?? options.retryDelay;
        const delay = progress?.canResume ? delayAfter(error, failures++, { ...options, retryDelay }) : undefined;
        if (delay === undefined) {
          // The caller may want to read the body of an error response.
          if (error instanceof SourceError && error.kind === 'http') connection = undefined;
          throw error;
        }
        current.abort();
        await sleep(delay, lifetime.signal);
      } finally {
        connection?.abort();
      }
    }
  }

  function pause(): void {
    if (paused || lifetime.signal.aborted) return;
    paused = new Promise((resolve) => {
      unpause = resolve;
    });
    if (progress?.lastEventId && progress.canResume) connection?.abort();
  }

  function resume(): void {
    paused = undefined;
    unpause?.();
  }

  function cancel(): void {
    if (lifetime.signal.aborted) return;
    lifetime.abort();
    // A source that was handed over open must be closed, even if nobody has read it.
    if (!connection && typeof source !== 'function') openBody(source, lifetime.signal).catch(() => {});
    connection?.abort();
    resume();
  }

  const text = joinDeltas(deltas());
  const iterator: AsyncIterator<string> = {
    next: () => text.next(),
    // A generator's own `return` would wait for the pending read.
    return: () => {
      cancel();
      return text.return(undefined);
    },
  };
  return { pause, resume, cancel, [Symbol.asyncIterator]: () => iterator };
}
