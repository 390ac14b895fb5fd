export { Agent } from './agent/agent.ts';
export type { AgentOptions, AgentState } from './agent/types.ts';
export { fileToAttachment } from './chat/attachment.ts';
export { Chat } from './chat/chat.ts';
export { toolResultOf } from './chat/tool-result.ts';
export type {
  Attachment,
  ChatMessage,
  ChatOptions,
  ChatState,
  MessageOptions,
  OptimisticMessage,
  PageTool,
  QueuedMessage,
} from './chat/types.ts';
export type { SendOptions } from './client.ts';
export { Completion } from './completion/completion.ts';
export type { CompletionOptions, CompletionState } from './completion/types.ts';
export {
  type ConversationSummary,
  Conversations,
  type ConversationsOptions,
  type ConversationsState,
} from './conversations.ts';
export { ChatError, type ChatErrorCode, type ChatErrorReason } from './error.ts';
export { routeByLength } from './routing.ts';
export type { Citation, FinishReason, PendingApproval, Rating, Usage } from './run/events.ts';
export { Stream } from './stream.ts';
export type { StreamOptions, StreamState } from './stream-types.ts';
