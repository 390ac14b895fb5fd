import type { ChatError, ChatErrorCode, FinishReason, Usage } from '@rillmark/chat';
import type { UIMessageChunk } from 'ai';

/** An event of a run's log: a chunk of the AI SDK's UI message stream, whose client passes over our own fields. */
export type RunEvent = UIMessageChunk & {
  /** On a call that an earlier reply has announced already. */
  isRetold?: boolean | undefined;
  /** On a result that was too long to share whole. */
  isCut?: boolean | undefined;
};

/** What a client's error says beside its code. */
export type Details = Partial<Pick<ChatError, 'reason' | 'retryAfterMs'>>;

/** The last event of a run that failed. The AI SDK's client shows its text, and passes over the rest. */
export type Failure = { type: 'error'; errorText: string; code: ChatErrorCode } & Details;

export type LastEvent = (Extract<RunEvent, { type: 'finish' | 'abort' }> | Failure) & {
  messageMetadata?: { usage: Usage };
};

export type Ending = { finishReason: FinishReason } | { error: { code: ChatErrorCode; message: string } & Details };

/** The names of the kit's own `data-` events. */
export const OWN_DATA: readonly string[] = ['node', 'approval', 'waiting', 'title'];

export const INTERRUPTED: Failure = failure('interrupted', 'The answer was interrupted on the server');

export function failure(code: ChatErrorCode, errorText: string, details?: Details): Failure {
  return { type: 'error', errorText, code, ...details };
}

/** Gives nothing unless the event is one of the app's data parts. */
export function dataNameOf(event: RunEvent): string | undefined {
  const name = event.type.startsWith('data-') && !('transient' in event) && event.type.slice('data-'.length);
  return name && !OWN_DATA.includes(name) ? name : undefined;
}

export function endingOf(event: LastEvent): Ending {
  if (event.type === 'abort') return { finishReason: 'aborted' };
  if (event.type === 'finish') return { finishReason: (event.finishReason ?? 'other') as FinishReason };
  const { code, errorText: message, reason, retryAfterMs } = event;
  return { error: { code, message, reason, retryAfterMs } };
}
