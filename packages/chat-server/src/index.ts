export { AgentGraph } from './agent/graph.ts';
export { ServerAgent, type ServerAgentOptions } from './agent/server-agent.ts';
export type { AgentContext, AgentNode, NodeResult } from './agent/types.ts';
export { anonymous } from './anonymous.ts';
export { createStreamHandler, type StreamHandler } from './handler.ts';
export type { Limits } from './limits.ts';
export { defineModels } from './models.ts';
export type { Authorize, StreamHandlerOptions } from './options.ts';
export { shareResults } from './run/tools.ts';
export type { Batch, Lease, LogPage, Receipt, RunKey, StreamStore } from './store/contract.ts';
export type {
  Addition,
  ConversationKey,
  ConversationStore,
  StoredConversation,
  StoredFile,
  StoredMessage,
} from './store/conversation-contract.ts';
export { MemoryStreamStore } from './store/memory.ts';
export { MemoryConversationStore } from './store/memory-conversations.ts';
