import type { FinishReason, LanguageModel, ToolSet } from 'ai';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** What the nodes have extracted so far, for one message of the user's. It is kept as JSON. */
export type AgentContext = Readonly<Record<string, unknown>>;

/** What a node has done. */
export interface NodeResult {
  /** Its last text, which follows any use of tools. */
  text: string;
  toolResults: readonly { toolName: string; input: unknown; output: unknown }[];
  finishReason: FinishReason;
}

/** One step of an agent: a model that is asked, and may use tools. */
export interface AgentNode {
  /** Default: the agent's. */
  system?: string | ((context: AgentContext) => Awaitable<string>) | undefined;
  /** Default: the agent's. */
  model?: LanguageModel | undefined;
  tools?: ToolSet | undefined;
  /** Gives values to add to the context. One that is `undefined` is taken out. */
  extractContext?: ((result: NodeResult, context: AgentContext) => Awaitable<object | undefined>) | undefined;
  /** Pauses each time before this node, until the user approves. They are shown the context. */
  requireApproval?: boolean | undefined;
}

/** Gives the name of the next node, or `__end__`. `input` is the text of the node before, or at the start the user's. */
export type AgentRouter = (context: AgentContext, more: { input: string }) => Awaitable<string>;

/** What a node has when it names none of its own. */
export interface NodeDefaults {
  model?: LanguageModel | undefined;
  system?: string | undefined;
}
