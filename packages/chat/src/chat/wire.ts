// A conversation as the server sends it. Its messages are the AI SDK's UI messages, each with a parent.
import { ChatError, type ChatErrorCode, type ErrorDetails } from '../error.ts';
import type { AgentEvent, ExtraEvent, FinishReason, Passage, ReplyFacts } from '../run/events.ts';
import type { ChatMessage } from './types.ts';

export interface TextPart {
  type: 'text' | 'reasoning';
  id: string;
  text: string;
  state?: 'streaming' | 'done';
  citations?: Passage[] | undefined;
}

export interface ToolPart {
  type: `tool-${string}` | 'dynamic-tool';
  toolName: string;
  toolCallId: string;
  state: 'input-streaming' | 'input-available' | 'output-available' | 'output-error';
  /** The JSON so far, while the state is `input-streaming`. */
  inputText?: string;
  input?: unknown;
  output?: unknown;
  preliminary?: boolean | undefined;
  /** Whether the output is only the start of a result, as text. */
  isCut?: boolean | undefined;
  errorText?: string;
}

export interface SavedMessage {
  id: string;
  parentId?: string;
  role: 'user' | 'assistant';
  /** A later server may send other kinds too. */
  parts: (TextPart | ExtraEvent | ToolPart | AgentEvent | { type: 'step-start' })[];
  /** A reply that has not ended has the events of its run up to `cursor`. */
  metadata?: ReplyFacts & {
    approval?: ChatMessage['approval'] & { isResult?: boolean };
    cursor?: number;
    finishReason?: FinishReason;
    error?: { code: ChatErrorCode; message: string } & ErrorDetails;
  };
}

export interface Snapshot {
  title?: string;
  /** The last message of the active branch. */
  headId?: string;
  /** Oldest first. */
  messages: SavedMessage[];
  /** Whether these are all, and not only those after the message that the request named. */
  isWhole: boolean;
  /** The message to name next time: it and all before it will not change. */
  after?: string;
}

export function pathOf(id: string): string {
  // The id may come from the address bar.
  if (/^[\w-]{1,64}$/.test(id)) return `/conversations/${id}`;
  throw new ChatError('bad-request', 'The id of a conversation is up to 64 letters, digits, - and _');
}

export function filePathOf(conversationId: string, messageId: string, index: number): string {
  return `${pathOf(conversationId)}/files/${messageId}/${index}`;
}
