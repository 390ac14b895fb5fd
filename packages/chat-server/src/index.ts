export { AgentGraph } from './agent/graph.ts';
export type { AgentContext, AgentNode, NodeResult } from './agent/types.ts';
export type { Limits } from './common/limits.ts';
export { anonymous } from './handler/anonymous.ts';
export { ServerAgent, type ServerAgentOptions } from './handler/server-agent.ts';
export { createStreamHandler, type StreamHandler } from './handler/stream-handler.ts';
export { shareResults } from './model/sharing.ts';
export { defineModels } from './routes/models.ts';
export type { Authorize, StreamHandlerOptions, Vote } from './routes/options.ts';
export type { EndedRun, RunAdditions, RunInfo, RunSettings } from './run/hooks.ts';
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
