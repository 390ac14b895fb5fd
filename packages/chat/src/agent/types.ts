import type { ChatMessage, PageTool } from '../chat/types.ts';
import type { ClientOptions, ClientState, SendOptions } from '../client.ts';
import type { FinishReason, PendingApproval, Rating } from '../run/events.ts';

/** The options of `Agent` and `useAgent`. `model` and `system` hold for nodes to which the server gives none. */
export interface AgentOptions<Model extends string = string> extends ClientOptions<Model> {
  /** The conversation, which is back after a reload: up to 64 letters, digits, `-` and `_`. Default: a new one. */
  id?: string | undefined;
  /** The key of one of the server's agents. Default: its first. */
  agent?: string | undefined;
  /** By their names, the tools of its nodes which have no `execute`, and run here. */
  tools?: Readonly<Record<string, PageTool>> | undefined;
  /** Called with the agent's last message when it ends without a failure. A pause is no end, and a denial is `aborted`. */
  onFinish?: ((message: ChatMessage, reason: FinishReason) => void) | undefined;
}

/** What an `Agent` knows of its conversation. */
export interface AgentState<Model extends string = string> extends ClientState<Model> {
  id: string;
  messages: readonly ChatMessage[];
  status: 'idle' | 'running' | 'awaiting-approval' | 'error';
  /** The node that is running. */
  currentNode: string | undefined;
  pendingApproval: PendingApproval | undefined;
}

export interface AgentActions<Model extends string> {
  send(text: string, options?: SendOptions<Model>): Promise<void>;
  stop(): Promise<void>;
  approve(id: string): Promise<void>;
  deny(id: string, reason?: string): Promise<void>;
  rate(id: string, rating: Rating | undefined): Promise<void>;
  retry(): Promise<void>;
  load(): Promise<void>;
  setModel(model: Model | undefined): void;
}
