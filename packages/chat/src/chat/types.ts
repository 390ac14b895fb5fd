import type { ClientOptions, ClientState, SendOptions } from '../client.ts';
import type { ChatError } from '../error.ts';
import type { Citation, FinishReason, PendingApproval, Rating, ReplyFacts, Waiting } from '../run/events.ts';
import type { ShownFile } from '../run/extras.ts';

/** A file for a message: its bytes in base64, or the address of a host that the server lists. */
export type Attachment = { mimeType: string; name?: string | undefined } & ({ data: string } | { url: string });

/** One row of a conversation. It is the same object until it changes. */
export interface ChatMessage extends ReplyFacts {
  readonly id: string;
  /** A reply is one or more `assistant` and `tool` messages. */
  readonly role: 'user' | 'assistant' | 'tool';
  /** The text so far. Of a tool, its result or its error as text, as far as the server shares them. */
  readonly content: string;
  /** The same text as deltas, for the `source` prop of a renderer, if it was being written while this client had it. */
  readonly source?: AsyncIterable<string> | undefined;
  /** Whether it may still change. */
  readonly streaming?: boolean | undefined;
  readonly reasoning?: string | undefined;
  /** The user's files, or those that the model has made. Each `url` can be shown or downloaded. */
  readonly attachments?: readonly ShownFile[] | undefined;
  /** All of the reply's sources, on each of its `assistant` messages, with their `offsets` in this one's `content`. */
  readonly citations?: readonly Citation[] | undefined;
  /** Whether it is shown by `optimistic`, and not sent yet. */
  readonly optimistic?: boolean | undefined;
  readonly toolName?: string | undefined;
  readonly toolCallId?: string | undefined;
  /** While the model writes them, as much as it has written. */
  readonly toolArgs?: unknown;
  /** A shared result as a value, or a generator's latest. `toolResultOf` gives it its type. */
  readonly toolResult?: unknown;
  /** `running` also while it waits for the user or the page. `cancelled` means that the reply ended before the tool did. */
  readonly toolStatus?: 'running' | 'done' | 'failed' | 'cancelled' | undefined;
  /** The agent's node that wrote it. */
  readonly nodeId?: string | undefined;
  /** Makes a user's message their decision on an agent's node or a tool's call. `content` is the reason, if they gave one. */
  readonly approval?: { readonly toolName: string; readonly approved: boolean } | undefined;
  /** On the last message of a reply, while the server waits to ask the provider again. */
  readonly waiting?: Waiting | undefined;
  /** On the last message of a reply that has ended without a failure. */
  readonly finishReason?: FinishReason | undefined;
  /** On the last message of a reply that failed, and on a user's message that did not reach the server. */
  readonly error?: ChatError | undefined;
}

/** Runs a tool in the page. `signal` aborts when its result is no longer wanted, and `id` is the same in each tab. */
export type PageTool = {
  // A method's parameter may be given a narrower type.
  run(args: unknown, call: { id: string; signal: AbortSignal }): unknown;
}['run'];

/** The options of `Chat` and `useChat`. `Model` is `keyof typeof models`. */
export interface ChatOptions<Model extends string = string> extends ClientOptions<Model> {
  /** The conversation: up to 64 letters, digits, `-` and `_`. Default: a new one. */
  id?: string | undefined;
  /** The key of one of the server's toolsets. Default: no tools. */
  toolset?: string | undefined;
  /** By their names, the tools of that toolset which have no `execute`, and run here. */
  tools?: Readonly<Record<string, PageTool>> | undefined;
  /** How often a reply may ask the model. It can only lower the server's limit, which is 5 by default. */
  maxSteps?: number | undefined;
  /** Makes a title after the first reply, unless there is one. */
  autoTitle?: boolean | undefined;
  /** Called when the model has asked for a tool. */
  onToolCall?: ((name: string, args: unknown) => void) | undefined;
  /** Called with the last message of a reply that ends without a failure. A pause is no end. */
  onFinish?: ((message: ChatMessage, reason: FinishReason) => void) | undefined;
}

/** What one message may bring and choose for itself. */
export interface MessageOptions<Model extends string = string> extends SendOptions<Model> {
  attachments?: readonly Attachment[] | undefined;
}

/** A message that is sent when the reply before it has ended. */
export interface QueuedMessage extends Readonly<MessageOptions> {
  readonly id: string;
  readonly text: string;
}

/** A message that is shown, but not sent. Only the first of these calls has an effect. */
export interface OptimisticMessage<Model extends string = string> {
  /** Does nothing while the chat is loading, and can be called again then. */
  send(options?: MessageOptions<Model>): Promise<void>;
  cancel(): void;
}

/** What a `Chat` knows of its conversation. */
export interface ChatState<Model extends string = string> extends ClientState<Model> {
  id: string;
  /** The active branch. */
  messages: readonly ChatMessage[];
  /** `restoring` until the conversation has been fetched, and `resuming` while the client reconnects to a reply. */
  status: 'idle' | 'restoring' | 'streaming' | 'resuming' | 'error';
  hasOptimistic: boolean;
  title: string | undefined;
  titleLoading: boolean;
  /** The call that the reply has paused at. */
  pendingApproval: PendingApproval<unknown> | undefined;
  queue: readonly QueuedMessage[];
}

export interface ChatActions<Model extends string> {
  send(text: string, options?: MessageOptions<Model>): Promise<void>;
  edit(id: string, text: string, options?: MessageOptions<Model>): Promise<void>;
  regenerate(options?: SendOptions<Model>): Promise<void>;
  retry(): Promise<void>;
  continue(options?: SendOptions<Model>): Promise<void>;
  approve(id: string): Promise<void>;
  deny(id: string, reason?: string): Promise<void>;
  enqueue(text: string, options?: MessageOptions<Model>): void;
  dequeue(id: string): void;
  rate(id: string, rating: Rating | undefined): Promise<void>;
  abort(): Promise<void>;
  revert(): string | null;
  clear(): Promise<void>;
  optimistic(text: string, options?: MessageOptions<Model>): OptimisticMessage<Model>;
  generateTitle(): Promise<void>;
  load(): Promise<void>;
  branches(id: string): readonly string[];
  switchBranch(id: string): void;
  setModel(model: Model | undefined): void;
}
