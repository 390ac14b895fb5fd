import { onMount } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { Agent as PlainAgent } from '../agent/agent.ts';
import type { AgentOptions, AgentState } from '../agent/types.ts';
import { Chat as PlainChat } from '../chat/chat.ts';
import type { ChatOptions, ChatState } from '../chat/types.ts';
import { Completion as PlainCompletion } from '../completion/completion.ts';
import type { CompletionOptions, CompletionState } from '../completion/types.ts';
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

/** An `Agent` whose values are reactive. */
export class Agent<Model extends string = string> extends PlainAgent<Model> {
  protected override readonly track = bind<AgentState<Model>>(this);
}

/** A `Completion` whose values are reactive. */
export class Completion<Model extends string = string> extends PlainCompletion<Model> {
  protected override readonly track = bind<CompletionState<Model>>(this);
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

/** The same as `new Agent(options)`. */
export function useAgent<Model extends string = string>(options?: Latest<AgentOptions<NoInfer<Model>>>): Agent<Model> {
  return new Agent<Model>(options);
}

/** The same as `new Completion(options)`. */
export function useCompletion<Model extends string = string>(
  options?: Latest<CompletionOptions<NoInfer<Model>>>,
): Completion<Model> {
  return new Completion<Model>(options);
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
