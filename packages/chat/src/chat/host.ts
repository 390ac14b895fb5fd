import type { ChatError } from '../error.ts';
import type { Question } from './question.ts';
import type { Tree } from './tree.ts';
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
  /** Has the last word on where a question goes, just before it is sent. It may refuse it. */
  place?(question: Question, tree: Tree, pull: () => Promise<{ headId: string | undefined }>): Promise<void>;
  chooseModel(prompt: string, own: string | undefined): Promise<string | undefined>;
}
