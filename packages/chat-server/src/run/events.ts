import type { ChatErrorCode } from '@rillmark/chat';
import type { UIMessageChunk } from 'ai';

/** An event of a run's log: a chunk of the AI SDK's UI message stream. */
export type RunEvent = UIMessageChunk;

export type Delta = Extract<RunEvent, { type: 'text-delta' | 'reasoning-delta' }>;

export function isDelta(event: RunEvent): event is Delta {
  return event.type === 'text-delta' || event.type === 'reasoning-delta';
}

/** The last event of a run that failed. The AI SDK's client shows its text, and passes over its code. */
export function failure(code: ChatErrorCode, errorText: string): RunEvent & { code: ChatErrorCode } {
  return { type: 'error', errorText, code };
}
