import type { ChatErrorCode } from '../error.ts';

/** Why an answer ended: the AI SDK's reasons, or an abort. `length` means that it was cut off. */
export type FinishReason = 'stop' | 'length' | 'content-filter' | 'tool-calls' | 'other' | 'aborted';

/** The events of a run that the client acts on. It passes over any other. */
export type RunEvent =
  | { type: 'text-delta'; delta: string }
  | { type: 'finish'; finishReason?: FinishReason }
  | { type: 'abort' }
  | { type: 'error'; errorText: string; code?: ChatErrorCode };
