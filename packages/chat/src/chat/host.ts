import type { ChatError } from '../error.ts';
import type { ChatOptions, ChatState } from './types.ts';

/** The `Chat` that shows a conversation, as that sees it. */
export interface Host {
  options(): ChatOptions;
  state(): ChatState;
  model(): string | undefined;
  set(changes: Partial<ChatState>): void;
  fail(error: ChatError, changes: Partial<ChatState>): void;
  chooseModel(prompt: string, own: string | undefined): Promise<string | undefined>;
}
