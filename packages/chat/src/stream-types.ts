import type { ClientOptions, ClientState, SendOptions } from './client.ts';
import type { Citation, FinishReason, ReplyFacts, Usage, Waiting } from './run/events.ts';
import type { ShownFile } from './run/extras.ts';

/** The options of `Stream` and `useStream`. `Model` is `keyof typeof models`. */
export interface StreamOptions<Model extends string = string> extends ClientOptions<Model> {
  /** Keeps the last run's id in `sessionStorage` under this name, so that its answer is back after a reload. */
  storageKey?: string | undefined;
  /** Called once for an answer that ends without a failure. */
  onFinish?: ((text: string, reason: FinishReason) => void) | undefined;
}

/** What a `Stream` knows of its answer. */
export interface StreamState<Model extends string = string> extends ClientState<Model> {
  /** The answer so far. It stays after a failure. */
  text: string;
  /** The same text as deltas, for the `source` prop of a renderer. Each run has its own. */
  source: AsyncIterable<string> | undefined;
  /** The answer's sources, with their `offsets` in `text`. */
  citations: readonly Citation[] | undefined;
  /** The files that the model has made, as data URLs. */
  attachments: readonly ShownFile[] | undefined;
  /** The app's own parts, by their names. */
  data: ReplyFacts['data'];
  /** Once it has ended, if the server shares it. */
  usage: Usage | undefined;
  status: 'idle' | 'streaming' | 'stopped' | 'resuming' | 'done' | 'error';
  /** Whether the run may have more, though nobody is reading it. */
  canResume: boolean;
  /** Why the answer ended, once it is `done`. */
  finishReason: FinishReason | undefined;
  /** Set while the server waits to ask the provider again. */
  waiting: Waiting | undefined;
  /** With this, `resume` joins the run from another tab or device of the same owner. */
  runId: string | undefined;
}

export interface StreamActions<Model extends string> {
  send(prompt: string, options?: SendOptions<Model>): Promise<void>;
  stop(): void;
  resume(runId?: string): Promise<void>;
  abort(): Promise<void>;
  setModel(model: Model | undefined): void;
}
