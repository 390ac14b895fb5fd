import type { ChatErrorCode } from '@rillmark/chat';

/** A failure that is not the model's. The client may see the message, and only the server the cause. */
export class RunError extends Error {
  readonly code: ChatErrorCode;

  constructor(code: ChatErrorCode, message: string, options?: { cause: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Calls one of the app's functions, whose failure is not the model's. */
export async function inApp<Value>(failure: string, call: () => Value | PromiseLike<Value>): Promise<Value> {
  try {
    return await call();
  } catch (cause) {
    throw new RunError('server', failure, { cause });
  }
}
