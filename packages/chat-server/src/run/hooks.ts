// How an app reaches every use of a model.
import type { ChatErrorCode, Citation, FinishReason, Usage } from '@rillmark/chat';
import type { LanguageModelCallOptions, streamText, ToolSet } from 'ai';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** A use of a model, as `settings`, `beforeRun` and `onRunEnd` are told of it. */
export interface RunInfo {
  /** The run's, and so its reply's. */
  id: string;
  owner: string;
  /** An `agent` is asked about before it starts or goes on, and then each `node`, also of an agent inside a tool. */
  kind: 'reply' | 'answer' | 'title' | 'completion' | 'agent' | 'node';
  conversationId?: string | undefined;
  /** The user's text. For a title it is the first message's, and inside a tool the tool's prompt. */
  question: string;
  /** The key of the handler's model, unless an agent has only models of its own. */
  model?: string | undefined;
  /** The name of a `node`. */
  node?: string | undefined;
}

/** The options of the AI SDK's `streamText` that the kit does not set itself. */
export type RunSettings = LanguageModelCallOptions &
  Pick<
    Parameters<typeof streamText<ToolSet>>[0],
    | 'activeTools'
    | 'experimental_transform'
    | 'headers'
    | 'maxRetries'
    | 'onStepEnd'
    | 'prepareStep'
    | 'providerOptions'
    | 'repairToolCall'
    | 'runtimeContext'
    | 'stopWhen'
    | 'telemetry'
    | 'toolApproval'
    | 'toolCallConcurrency'
    | 'toolChoice'
    | 'toolOrder'
  > & { toolsContext?: Record<string, Record<string, unknown>> };

/** What `beforeRun` may give. */
export interface RunAdditions {
  /** Words for the user. No model is asked. */
  refuse?: string | undefined;
  /** Follows the system prompt. It is not stored, and no client sees it. */
  system?: string | undefined;
  /** Sources for the reader. */
  citations?: readonly Omit<Citation, 'offsets'>[] | undefined;
  /** The app's own parts of the reply, as JSON. A name has up to 64 letters, digits, `-` and `_`. */
  data?: Readonly<Record<string, unknown>> | undefined;
}

/** One call of a model. */
export interface StepUsage {
  provider: string;
  modelId: string;
  usage: Usage;
}

/** What `onRunEnd` is told. */
export interface EndedRun extends RunInfo {
  /** The sum of `steps`. */
  usage: Usage;
  /** Those of all tries, nodes and agents inside tools. */
  steps: readonly StepUsage[];
  /** Set unless it has failed. */
  finishReason?: FinishReason | undefined;
  error?: { code: ChatErrorCode; message: string } | undefined;
}

export interface RunHooks {
  /** The AI SDK's call settings, or a function that gives those of each run. */
  settings?: RunSettings | ((run: RunInfo) => Awaitable<RunSettings | undefined>) | undefined;
  /** Is asked before every use of a model. It may refuse, or add to the prompt and the reply. */
  beforeRun?: ((run: RunInfo) => Awaitable<RunAdditions | undefined> | Awaitable<void>) | undefined;
  /** Is called once for each run, however it has ended. */
  onRunEnd?: ((run: EndedRun) => unknown) | undefined;
  /** Lets clients see `usage`. Default: no. */
  shareUsage?: boolean | undefined;
}
