import { onMount } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { Chat as PlainChat } from '../chat/chat.ts';
import type { ChatOptions, ChatState } from '../chat/types.ts';
import {
  type ConversationsOptions,
  type ConversationsState,
  Conversations as PlainConversations,
} from '../conversations.ts';
import type { Bindable, Latest } from '../stateful.ts';
import { Stream as PlainStream } from '../stream.ts';
import type { StreamOptions, StreamState } from '../stream-types.ts';

/** A `Stream` whose values are reactive. `model` works with `bind:value`. */
export class Stream<Model extends string = string> extends PlainStream<Model> {
  protected override readonly track = bind<StreamState<Model>>(this);
}

/** A `Chat` whose values are reactive. `model` works with `bind:value`. */
export class Chat<Model extends string = string> extends PlainChat<Model> {
  protected override readonly track = bind<ChatState<Model>>(this);
}

/** A `Conversations` whose values are reactive. */
export class Conversations extends PlainConversations {
  protected override readonly track = bind<ConversationsState>(this);
}

/** The same as `new Stream(options)`, by the name that the other frameworks use. */
export function useStream<Model extends string = string>(
  options?: Latest<StreamOptions<NoInfer<Model>>>,
): Stream<Model> {
  return new Stream<Model>(options);
}

/** The same as `new Chat(options)`. */
export function useChat<Model extends string = string>(options?: Latest<ChatOptions<NoInfer<Model>>>): Chat<Model> {
  return new Chat<Model>(options);
}

/** The same as `new Conversations(options)`. */
export function useConversations(options?: Latest<ConversationsOptions>): Conversations {
  return new Conversations(options);
}

/** Gives a function that makes the running effect depend on one value. */
function bind<State>(client: Bindable<State>): (name: keyof State) => void {
  try {
    onMount(() => client.mount());
  } catch {
    // Made outside a component, it has no view to come and go with.
  }
  const trackers = new Map<keyof State, () => void>();
  return (name) => {
    const track =
      trackers.get(name) ?? createSubscriber((update) => client.subscribe((changed) => changed.has(name) && update()));
    trackers.set(name, track);
    track();
  };
}
