import { onSettled } from 'solid-js';
import type { ChatOptions } from '../chat/types.ts';
import type { ConversationsOptions } from '../conversations.ts';
import type { Latest } from '../stateful.ts';
import type { StreamOptions } from '../stream-types.ts';
import {
  type BoundChat,
  type BoundConversations,
  type BoundStream,
  bindChat,
  bindConversations,
  bindStream,
} from './bind.ts';

/** A `Stream` for this component, in Solid 2: its actions, and an accessor for each value. */
export function useStream<Model extends string = string>(
  options?: Latest<StreamOptions<NoInfer<Model>>>,
): BoundStream<Model> {
  return bindStream<Model>(onSettled, options);
}

/** A `Chat` in the same way, which loads when it mounts and when its `id` changes. */
export function useChat<Model extends string = string>(
  options?: Latest<ChatOptions<NoInfer<Model>>>,
): BoundChat<Model> {
  return bindChat<Model>(onSettled, options);
}

/** A `Conversations` in the same way, which loads when it mounts. */
export function useConversations(options?: Latest<ConversationsOptions>): BoundConversations {
  return bindConversations(onSettled, options);
}
