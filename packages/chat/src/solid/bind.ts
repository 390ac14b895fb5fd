import { createSignal, untrack } from 'solid-js';
import { Agent } from '../agent/agent.ts';
import type { AgentActions, AgentOptions, AgentState } from '../agent/types.ts';
import { Chat } from '../chat/chat.ts';
import type { ChatActions, ChatOptions, ChatState } from '../chat/types.ts';
import { Completion } from '../completion/completion.ts';
import type { CompletionActions, CompletionOptions, CompletionState } from '../completion/types.ts';
import {
  Conversations,
  type ConversationsActions,
  type ConversationsOptions,
  type ConversationsState,
} from '../conversations.ts';
import type { Bindable, Latest } from '../stateful.ts';
import { Stream } from '../stream.ts';
import type { StreamActions, StreamOptions, StreamState } from '../stream-types.ts';

/** Calls `mount` once the component is in a page, and what that gives when it leaves. Solid 1.9 and 2 differ here. */
type WhileMounted = (mount: () => () => void) => void;

type Accessors<State> = { readonly [Name in keyof State]: () => State[Name] };

export type BoundStream<Model extends string> = Accessors<StreamState<Model>> & StreamActions<Model>;
export type BoundChat<Model extends string> = Accessors<ChatState<Model>> & ChatActions<Model>;
export type BoundAgent<Model extends string> = Accessors<AgentState<Model>> & AgentActions<Model>;
export type BoundCompletion<Model extends string> = Accessors<CompletionState<Model>> & CompletionActions<Model>;
export type BoundConversations = Accessors<ConversationsState> & ConversationsActions;

export function bindStream<Model extends string>(
  whileMounted: WhileMounted,
  options?: Latest<StreamOptions<Model>>,
): BoundStream<Model> {
  return bind<StreamState<Model>, StreamActions<Model>>(new Stream<Model>(options), whileMounted);
}

export function bindChat<Model extends string>(
  whileMounted: WhileMounted,
  options?: Latest<ChatOptions<Model>>,
): BoundChat<Model> {
  return bind<ChatState<Model>, ChatActions<Model>>(new Chat<Model>(options), whileMounted);
}

export function bindConversations(
  whileMounted: WhileMounted,
  options?: Latest<ConversationsOptions>,
): BoundConversations {
  return bind<ConversationsState, ConversationsActions>(new Conversations(options), whileMounted);
}

export function bindAgent<Model extends string>(
  whileMounted: WhileMounted,
  options?: Latest<AgentOptions<Model>>,
): BoundAgent<Model> {
  return bind<AgentState<Model>, AgentActions<Model>>(new Agent<Model>(options), whileMounted);
}

export function bindCompletion<Model extends string>(
  whileMounted: WhileMounted,
  options?: Latest<CompletionOptions<Model>>,
): BoundCompletion<Model> {
  return bind<CompletionState<Model>, CompletionActions<Model>>(new Completion<Model>(options), whileMounted);
}

function bind<State extends object, Actions>(
  client: Bindable<State> & Actions,
  whileMounted: WhileMounted,
): Accessors<State> & Actions {
  whileMounted(() => client.mount());

  function accessorOf(name: keyof State): () => unknown {
    const [track, trigger] = createSignal(undefined, { equals: false });
    client.subscribe((changed) => changed.has(name) && trigger());
    return () => {
      track();
      return client.get(name);
    };
  }
  const accessors = Object.keys(untrack(() => client.state)).map((name) => [name, accessorOf(name as keyof State)]);
  return { ...client, ...Object.fromEntries(accessors) };
}
