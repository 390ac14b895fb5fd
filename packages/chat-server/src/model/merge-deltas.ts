import type { CallPart as Part } from '../prompt/input/call.ts';
import { StreamCut } from './diagnose.ts';
import type { Scope } from './scope.ts';

type Delta = Extract<Part, { type: 'text-delta' | 'reasoning-delta' | 'tool-input-delta' }>;

/** How long a delta waits for others to merge with. */
const MERGE_MS = 30;
/** A provider that never pauses would keep the timer from firing. */
const FULL_LENGTH = 1000;

/**
 * The same stream with fewer, longer deltas. Merging before `streamText` spares that most of its work too. A provider's
 * raw events and pings end here, as signs of life. `adapt` sees each part first, and gives those that stand for it.
 */
export function mergeDeltas(
  parts: ReadableStream<Part>,
  { signal, keepAlive }: Pick<Scope, 'signal' | 'keepAlive'>,
  adapt: (part: Part) => Part[],
): ReadableStream<Part> {
  const reader = parts.getReader();
  const isSlow = watchPace();
  let output: ReadableStreamDefaultController<Part> | undefined;
  let last: Part | undefined;
  let hasFinished = false;
  let held: Delta | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function release(): void {
    clearTimeout(timer);
    if (held) output?.enqueue(held);
    held = timer = undefined;
  }

  function take(part: Part): void {
    if (saysNothing(part)) {
      keepAlive();
      return;
    }
    // A part's first words go on at once.
    if (!isSlow() && isPlainDelta(part) && last?.type === part.type && last.id === part.id) {
      held = { ...part, delta: (held?.delta ?? '') + part.delta };
      if (held.delta.length >= FULL_LENGTH) release();
      else timer ??= setTimeout(release, MERGE_MS);
    } else {
      release();
      output?.enqueue(part);
    }
    last = part;
    hasFinished ||= part.type === 'finish';
  }

  async function pump(): Promise<void> {
    try {
      for (let next = await reader.read(); !next.done && !signal.aborted; next = await reader.read())
        for (const part of adapt(next.value)) take(part);
      if (!hasFinished) throw new StreamCut();
    } catch (error) {
      // A stream that fails drops its queue, and the last words with it.
      take({ type: 'error', error });
    }
    release();
    output?.close();
    reader.cancel().catch(() => {});
  }

  return new ReadableStream({
    start(controller): void {
      output = controller;
      pump();
    },
    cancel(reason): Promise<void> {
      output = undefined;
      return reader.cancel(reason);
    },
  });
}

/** Gives a function to call at each part. It says whether they come too far apart for waiting to be of use. */
function watchPace(): () => boolean {
  let lastAt = performance.now();
  let longGaps = 0;
  return () => {
    const now = performance.now();
    longGaps = now - lastAt > MERGE_MS ? longGaps + 1 : 0;
    lastAt = now;
    // A single long gap may only part two bursts.
    return longGaps > 1;
  };
}

/** Anthropic's start of a message is no output either, so a step that fails right after it can be tried again. */
function saysNothing(part: Part): boolean {
  return (
    part.type === 'raw' || part.type === 'ping' || (part.type === 'custom' && part.kind === 'anthropic.message_start')
  );
}

function isPlainDelta(part: Part): part is Delta {
  return (
    (part.type === 'text-delta' || part.type === 'reasoning-delta' || part.type === 'tool-input-delta') &&
    !part.providerMetadata
  );
}
