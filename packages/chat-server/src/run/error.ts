import type { ChatErrorCode } from '@rillmark/chat';

/** A failure that is not the model's. The client may see the message, and only the server the cause. */
export class RunError extends Error {
  readonly code: ChatErrorCode;

  constructor(code: ChatErrorCode, message: string, options?: { cause: unknown }) {
    super(message, options);
    this.code = code;
  }
}
