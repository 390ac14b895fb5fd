/** Why a request was refused, a run failed, or the server could not be followed. */
export type ChatErrorCode =
  // The server refused a request.
  | 'bad-request'
  | 'unauthorized'
  | 'forbidden'
  | 'not-found'
  | 'too-large'
  | 'too-many-runs'
  // A run ended early.
  | 'model'
  | 'stalled'
  | 'timeout'
  | 'too-long'
  | 'too-many-hops'
  | 'interrupted'
  // The run may well be going on.
  | 'network'
  | 'unavailable'
  | 'server'
  // One of the app's own options threw.
  | 'client';

/** What `error` holds and `onError` gets. Its message can be shown to the user. */
export class ChatError extends Error {
  override readonly name = 'ChatError';
  readonly code: ChatErrorCode;

  constructor(code: ChatErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function toChatError(cause: unknown): ChatError {
  if (cause instanceof ChatError) return cause;
  return new ChatError('client', cause instanceof Error ? cause.message : String(cause), { cause });
}

export function isNotFound(error: unknown): boolean {
  return error instanceof ChatError && error.code === 'not-found';
}
