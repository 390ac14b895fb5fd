export { fileToAttachment } from './chat/attachment.ts';
export { Chat } from './chat/chat.ts';
export type {
  Attachment,
  ChatMessage,
  ChatOptions,
  ChatState,
  MessageOptions,
  OptimisticMessage,
} from './chat/types.ts';
export type { SendOptions } from './client.ts';
export {
  type ConversationSummary,
  Conversations,
  type ConversationsOptions,
  type ConversationsState,
} from './conversations.ts';
export { ChatError, type ChatErrorCode } from './error.ts';
export { type ModelRouter, routeByLength } from './routing.ts';
export type { FinishReason } from './run/events.ts';
export { Stream } from './stream.ts';
export type { StreamOptions, StreamState } from './stream-types.ts';
