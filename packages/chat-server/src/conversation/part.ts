// The stored parts of a reply: those of the AI SDK's UI messages, with all that only a model sees. A later release may
// add kinds, so a reader asks for those that it knows, and passes over the rest.
import type { ChatMessage } from '@rillmark/chat';
import type { AssistantContent, Citation, ProviderMetadata, ToolResultPart } from 'ai';
import type { RunEvent } from '../run/events.ts';

export interface FileInfo {
  /** The hash under which its bytes are stored. */
  id: string;
  mimeType: string;
  name?: string | undefined;
  size: number;
  /** The bytes themselves, of a model's file that no store could take. */
  base64?: string | undefined;
}

export interface TextPart {
  type: 'text' | 'reasoning';
  id: string;
  text: string;
  state: 'streaming' | 'done';
  /** Their offsets are in UTF-16 units of `text`. */
  citations?: Citation[] | undefined;
  providerMetadata?: ProviderMetadata | undefined;
}

/** A tool's result as a model sees it. */
export type ModelOutput = ToolResultPart['output'];

export type AssistantPart = Exclude<AssistantContent, string>[number];

export interface ToolPart {
  type: `tool-${string}` | 'dynamic-tool';
  toolName: string;
  toolCallId: string;
  state: 'input-streaming' | 'input-available' | 'output-available' | 'output-error';
  /** The JSON so far, while the state is `input-streaming`. */
  inputText?: string | undefined;
  input?: unknown;
  /** Whether the model called a tool that it does not have, or with input that does not fit. */
  isInvalid?: boolean | undefined;
  /** Whether it waits for a decision, and so cannot have run. */
  isHeld?: boolean | undefined;
  output?: unknown;
  /** What the model saw, unless that is the output or the error's text. */
  modelOutput?: ModelOutput | undefined;
  preliminary?: boolean | undefined;
  /** Whether the output is only the start of a shared result, as text. */
  isCut?: boolean | undefined;
  errorText?: string | undefined;
  /** Whether a client may see the output, or the error's text. */
  isShared?: boolean | undefined;
  providerExecuted?: boolean | undefined;
  /** How many parts came between the call of a provider's own tool and its result. */
  resultAfter?: number | undefined;
  callProviderMetadata?: ProviderMetadata | undefined;
  resultProviderMetadata?: ProviderMetadata | undefined;
}

export type SourcePart = Extract<RunEvent, { type: 'source-url' | 'source-document' }>;

/** A file that a model has made. */
export interface FilePart {
  type: 'file' | 'reasoning-file';
  file: FileInfo;
  providerMetadata?: ProviderMetadata | undefined;
}

/** What only its provider understands, such as a compaction item. */
export interface CustomPart {
  type: 'custom';
  kind: `${string}.${string}`;
  providerMetadata?: ProviderMetadata | undefined;
}

/** One of the app's own. On the wire its type is `data-` and its name. */
export interface DataPart {
  type: 'app-data';
  name: string;
  value: unknown;
}

/** The reply was cut off here, and the model was asked to go on. */
export interface CutPart {
  type: 'cut';
}

export interface NodePart {
  type: 'data-node';
  /** A node that `isResumed` goes on after a pause at one of its tools. */
  data: { name: string; state: 'entered' | 'left'; isResumed?: boolean | undefined };
}

/** A call that has not run. It waits for the user's approval, or for its result from the page. */
export interface WaitingCall {
  toolCallId: string;
  isForPage?: boolean | undefined;
  /** Why the app asks for approval. */
  reason?: string | undefined;
  /** As the model wrote it, if the tool's schema has changed it. */
  rawInput?: unknown;
}

/** How a model's work has stopped at its tools. */
export interface Pause {
  /** The first is the one that the user is asked about. */
  calls: WaitingCall[];
  /** How often the model has been asked. */
  steps: number;
}

/** Where an agent's walk is. */
export interface Place {
  /** The node that is next, or `__start__`, or `__end__`. */
  name: string;
  /** The text of the node before, or the user's. */
  input: string;
  context: Readonly<Record<string, unknown>>;
}

/** Where a reply has paused, with all that it needs to go on. A client sees only `data`. */
export interface ApprovalPart {
  type: 'data-approval';
  /** Before an agent's node, `toolName` and `args` are its place. */
  data: { id: string; toolName: string; args: unknown; waitingIds?: string[] } & Partial<Omit<WaitingCall, 'rawInput'>>;
  /** What the request for the user's message has named. */
  choices: {
    model?: string | undefined;
    system?: string | undefined;
    toolset?: string | undefined;
    maxSteps?: number | undefined;
    pageTools?: readonly string[] | undefined;
  };
  /** Set at a tool. */
  pause?: Pause | undefined;
  /** Set at a tool of an agent's node. */
  place?: Place | undefined;
  /** How many nodes have run. */
  hops: number;
  expiresAt: number;
}

/** How a branch had to be cut down before one model took it. Its turns are counted from 0. */
export interface Fit {
  /** A hash of the model, the names of its tools and the budget. */
  key: number;
  /** The turns before this one are left out. */
  turnsFrom: number;
  /** Stands for them. */
  summary?: string | undefined;
  /** Those before this one go without their images and other binary files. */
  filesFrom: number;
  /** Those before this one go as if another provider had written them. */
  nativeFrom: number;
  /** Those before this one are left out if the provider did not take them. */
  rejectedFrom: number;
  /** A size of prompt that is safely below the one that was too long. */
  maxTokens?: number | undefined;
}

/** Begins what one call of a model has said. Only a call that the provider has taken leaves one. */
export interface StepPart {
  type: 'step-start';
  provider?: string | undefined;
  /** The hash of the call's model, tools and prompt. */
  prefix?: number | undefined;
  omitted?: ChatMessage['omitted'];
  /** Set where it has changed. It holds for the model's later calls on this branch. */
  fit?: Fit | undefined;
}

export type Part =
  StepPart | TextPart | ToolPart | SourcePart | FilePart | CustomPart | DataPart | CutPart | NodePart | ApprovalPart;

export function isTextPart(part: Part): part is TextPart {
  return part.type === 'text' || part.type === 'reasoning';
}

export function isCall(part: Part): part is ToolPart {
  return part.type === 'dynamic-tool' || part.type.startsWith('tool-');
}

export function isFile(part: Part): part is FilePart {
  return part.type === 'file' || part.type === 'reasoning-file';
}

export function isSource(part: Part): part is SourcePart {
  return part.type === 'source-url' || part.type === 'source-document';
}

/** What the latest step that has gone without something did not see. */
export function omittedIn(parts: readonly Part[]): StepPart['omitted'] {
  return parts.findLast((part): part is StepPart => part.type === 'step-start' && !!part.omitted)?.omitted;
}
