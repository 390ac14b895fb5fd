import type { ChatErrorCode, ChatErrorReason, ErrorDetails } from '../error.ts';

/** Why an answer ended: the AI SDK's reasons, or an abort. `length` means that it was cut off. */
export type FinishReason = 'stop' | 'length' | 'content-filter' | 'tool-calls' | 'other' | 'aborted';

/** A source that a model or the app has given. */
export interface Citation {
  /** The app's own, or else made from the address or the title. */
  readonly id: string;
  readonly url?: string | undefined;
  readonly title?: string | undefined;
  /** Some of the source's own words. */
  readonly snippet?: string | undefined;
  /** The passages of this text that rest on it, in UTF-16 units, if the provider has named them. */
  readonly offsets?: readonly { readonly start: number; readonly end: number }[] | undefined;
}

/** The tokens of all calls of models for one run. */
export interface Usage {
  /** With those that were read from a cache, or written to one. */
  readonly inputTokens: number;
  /** With those of reasoning. */
  readonly outputTokens: number;
  readonly totalTokens: number;
  readonly reasoningTokens: number;
  readonly cacheReadTokens: number;
  readonly cacheWriteTokens: number;
  /** Whether a provider has not reported a call, as after an abort, so that the server has estimated it. */
  readonly isEstimate: boolean;
}

/** A user's vote on a reply. */
export type Rating = 'up' | 'down';

/** A passage of a text part, and its source. */
export interface Passage {
  source: { id: string };
  startIndex: number;
  endIndex: number;
  citedText?: string;
}

/** These are the same as an event and as a saved part. */
export type ExtraEvent =
  | {
      type: 'source-url' | 'source-document';
      sourceId: string;
      url?: string;
      title?: string;
      providerMetadata?: { rillmark?: { snippet?: string } };
    }
  | { type: 'file'; mediaType: string; url: string; filename?: string };

export type TextEvent =
  | { type: 'text-start' | 'text-end' | 'reasoning-start' | 'reasoning-end'; id: string; citations?: Passage[] }
  | { type: 'text-delta' | 'reasoning-delta'; id: string; delta: string };

export type ToolEvent = { toolCallId: string } & (
  | { type: 'tool-input-start'; toolName: string }
  | { type: 'tool-input-delta'; inputTextDelta: string }
  | { type: 'tool-input-available'; toolName: string; input: unknown; isRetold?: boolean }
  | { type: 'tool-input-error'; toolName: string; input: unknown; errorText: string }
  | { type: 'tool-output-available'; output: unknown; preliminary?: boolean; isCut?: boolean }
  | { type: 'tool-output-error'; errorText: string }
);

/** An agent's node, or a call of a tool, that waits for the user. Nothing of it has run. */
export interface PendingApproval<
  Args = { readonly input: string; readonly context: Readonly<Record<string, unknown>> },
> {
  readonly id: string;
  /** The node's name, or the tool's. */
  readonly toolName: string;
  /**
   * In a chat, the call's arguments. In an agent, what the node will work on: the text of the node before, or the user's,
   * and what the nodes have extracted. At one of its tools, `input` is the arguments as JSON.
   */
  readonly args: Args;
  /** Set at a tool. The call's message has it too. */
  readonly toolCallId?: string | undefined;
  /** Why the server's `toolApproval` asks, if it says so. */
  readonly reason?: string | undefined;
}

/** What a reply has paused for. */
export interface Pause extends PendingApproval<unknown> {
  /** Whether the page is asked for a result, and not the user for approval. */
  isForPage?: boolean;
  /** This call, and those that wait behind it. */
  waitingIds?: string[];
}

export type AgentEvent =
  { type: 'data-node'; data: { name: string; state: 'entered' | 'left' } } | { type: 'data-approval'; data: Pause };

/** The server waits to ask the provider again. */
export interface Waiting {
  readonly reason: ChatErrorReason;
  /** As the server's `Date.now()` has it. */
  readonly until: number;
}

/** What the server has said of a whole reply. */
export interface ReplyFacts {
  /** The key of the model that wrote it. */
  readonly model?: string | undefined;
  /** How many earlier turns, and how many files of the other turns, the model was not shown. */
  readonly omitted?: { readonly turns: number; readonly files: number } | undefined;
  /** As `Date.now()` has it. */
  readonly createdAt?: number | undefined;
  /** Once it has ended, if the server shares it. */
  readonly usage?: Usage | undefined;
  readonly rating?: Rating | undefined;
  /** The app's own parts, by their names. */
  readonly data?: Readonly<Record<string, unknown>> | undefined;
}

/** The events of a run that the client acts on. It passes over any other. */
export type RunEvent =
  | TextEvent
  | ToolEvent
  | AgentEvent
  | ExtraEvent
  | { type: 'start' | 'message-metadata'; messageMetadata?: ReplyFacts }
  | { type: 'data-waiting'; data: Waiting }
  | { type: 'data-title'; data: string }
  | { type: 'finish'; finishReason?: FinishReason }
  | { type: 'abort' }
  | ({ type: 'error'; errorText: string; code?: ChatErrorCode } & ErrorDetails);
