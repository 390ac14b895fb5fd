import type { Rating } from '@rillmark/chat';
import type { ToolSet } from 'ai';
import type { AgentGraph } from '../agent/graph.ts';
import type { AttachmentOptions } from '../attachment/types.ts';
import type { ContextOptions } from '../run/context.ts';
import type { Models } from './models.ts';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** A value, or a function that gives each owner their own. */
export type ByOwner<Value> = Value | ((owner: string) => Awaitable<Value>);

/** Gives the id of whoever sent a request, or nothing to refuse it. What it adds to `responseHeaders` is sent back. */
export type Authorize = (request: Request, responseHeaders: Headers) => Awaitable<string | null | undefined>;

/** What `onRate` is told. */
export interface Vote {
  owner: string;
  conversationId: string;
  replyId: string;
  rating: Rating | undefined;
}

/** The options of `createStreamHandler`. */
export interface StreamHandlerOptions extends ContextOptions {
  /** From `defineModels`. */
  models: ByOwner<Models>;
  /** Called for every request. An owner sees only their own runs and conversations. */
  authorize: Authorize;
  /** The path under which the handler is mounted. Default `/api/chat`. */
  prefix?: string | undefined;
  /** What is served: to `Chat`, `Agent`, `Stream` and `Completion`, in this order. Default: all. */
  routes?: readonly ('chat' | 'agents' | 'answers' | 'completions')[] | undefined;
  /** A system prompt, or several that a client chooses from by key. The first is the default. */
  system?: ByOwner<string | Readonly<Record<string, string>> | undefined>;
  /** Lets a client send a system prompt of its own, in the place of the server's. */
  allowSystemText?: boolean | undefined;
  /** Sets of the AI SDK's tools, of which a chat names one by its key. */
  toolsets?: ByOwner<Readonly<Record<string, ToolSet>> | undefined>;
  /** Each a `ServerAgent`, of which a client's `Agent` names one by its key. The first is the default. */
  agents?: ByOwner<Readonly<Record<string, AgentGraph>> | undefined>;
  /** Is called when a user has rated a reply, or has taken that back. */
  onRate?: ((vote: Vote) => unknown) | undefined;
  /** What a message may attach. `limits` has how much. */
  attachments?: AttachmentOptions | undefined;
}
