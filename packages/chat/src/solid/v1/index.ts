import { onCleanup, onMount } from 'solid-js';
import type { AgentOptions } from '../../agent/types.ts';
import type { ChatOptions } from '../../chat/types.ts';
import type { CompletionOptions } from '../../completion/types.ts';
import type { ConversationsOptions } from '../../conversations.ts';
import type { Latest } from '../../stateful.ts';
import type { StreamOptions } from '../../stream-types.ts';
import {
  type BoundAgent,
  type BoundChat,
  type BoundCompletion,
  type BoundConversations,
  type BoundStream,
  bindAgent,
  bindChat,
  bindCompletion,
  bindConversations,
  bindStream,
} from '../bind.ts';

/** A `Stream` for this component, in Solid 1.9: its actions, and an accessor for each value. */
export function useStream<Model extends string = string>(
  options?: Latest<StreamOptions<NoInfer<Model>>>,
): BoundStream<Model> {
  return bindStream<Model>(whileMounted, options);
}

/** A `Chat` in the same way, which loads when it mounts and when its `id` changes. */
export function useChat<Model extends string = string>(
  options?: Latest<ChatOptions<NoInfer<Model>>>,
): BoundChat<Model> {
  return bindChat<Model>(whileMounted, options);
}

/** An `Agent` in the same way, which loads like a `Chat`. */
export function useAgent<Model extends string = string>(
  options?: Latest<AgentOptions<NoInfer<Model>>>,
): BoundAgent<Model> {
  return bindAgent<Model>(whileMounted, options);
}

/** A `Completion` in the same way. */
export function useCompletion<Model extends string = string>(
  options?: Latest<CompletionOptions<NoInfer<Model>>>,
): BoundCompletion<Model> {
  return bindCompletion<Model>(whileMounted, options);
}

/** A `Conversations` in the same way, which loads when it mounts. */
export function useConversations(options?: Latest<ConversationsOptions>): BoundConversations {
  return bindConversations(whileMounted, options);
}

function whileMounted(mount: () => () => void): void {
  onMount(() => onCleanup(mount()));
}
