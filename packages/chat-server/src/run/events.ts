import type { ChatErrorCode } from '@rillmark/chat';
import type { UIMessageChunk } from 'ai';

/** An event of a run's log: a chunk of the AI SDK's UI message stream. */
export type RunEvent = UIMessageChunk;

/** Keeps a page of events small, and lets an event through a connection that is often cut. */
const MAX_DELTA_LENGTH = 2000;

/** A text as events, cut between characters. */
export function* deltasOf(type: 'text-delta' | 'reasoning-delta', id: string, text: string): Generator<RunEvent> {
  for (let start = 0; start < text.length; ) {
    let end = start + MAX_DELTA_LENGTH;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield { type, id, delta: text.slice(start, end) };
    start = end;
  }
}

/** The last event of a run that failed. The AI SDK's client shows its text, and passes over its code. */
export function failure(code: ChatErrorCode, errorText: string): RunEvent & { code: ChatErrorCode } {
  return { type: 'error', errorText, code };
}
