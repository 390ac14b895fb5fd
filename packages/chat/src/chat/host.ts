import type { ChatError } from '../error.ts';
import type { ChatOptions, ChatState } from './types.ts';

/** The `Chat` or `Agent` that shows a conversation, as that sees it. */
export interface Host {
  /** The route of the conversation that writes its replies. */
  route: 'messages' | 'agent';
  options(): ChatOptions & { agent?: string | undefined };
  state(): ChatState;
  model(): string | undefined;
  set(changes: Partial<ChatState>): void;
  fail(error: ChatError, changes: Partial<ChatState>): void;
  chooseModel(prompt: string, own: string | undefined): Promise<string | undefined>;
}
