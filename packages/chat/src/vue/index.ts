import {
  customRef,
  getCurrentInstance,
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  type Ref,
  toValue,
} from 'vue';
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
import type { Bindable } from '../stateful.ts';
import { Stream } from '../stream.ts';
import type { StreamActions, StreamOptions, StreamState } from '../stream-types.ts';

type Refs<State> = { [Name in keyof State]: Name extends 'model' ? Ref<State[Name]> : Readonly<Ref<State[Name]>> };

/** A `Stream` for this component or scope: its actions, and a ref for each value. `model` works with `v-model`. */
export function useStream<Model extends string = string>(
  options: MaybeRefOrGetter<StreamOptions<NoInfer<Model>>> = {},
): Refs<StreamState<Model>> & StreamActions<Model> {
  return bind<StreamState<Model>, StreamActions<Model>>(new Stream<Model>(() => toValue(options)));
}

/** A `Chat` in the same way, which loads when it mounts and when its `id` changes. */
export function useChat<Model extends string = string>(
  options: MaybeRefOrGetter<ChatOptions<NoInfer<Model>>> = {},
): Refs<ChatState<Model>> & ChatActions<Model> {
  return bind<ChatState<Model>, ChatActions<Model>>(new Chat<Model>(() => toValue(options)));
}

/** A `Conversations` in the same way, which loads when it mounts. */
export function useConversations(
  options: MaybeRefOrGetter<ConversationsOptions> = {},
): Refs<ConversationsState> & ConversationsActions {
  return bind<ConversationsState, ConversationsActions>(new Conversations(() => toValue(options)));
}

/** An `Agent` in the same way, which loads like a `Chat`. */
export function useAgent<Model extends string = string>(
  options: MaybeRefOrGetter<AgentOptions<NoInfer<Model>>> = {},
): Refs<AgentState<Model>> & AgentActions<Model> {
  return bind<AgentState<Model>, AgentActions<Model>>(new Agent<Model>(() => toValue(options)));
}

/** A `Completion` in the same way. */
export function useCompletion<Model extends string = string>(
  options: MaybeRefOrGetter<CompletionOptions<NoInfer<Model>>> = {},
): Refs<CompletionState<Model>> & CompletionActions<Model> {
  return bind<CompletionState<Model>, CompletionActions<Model>>(new Completion<Model>(() => toValue(options)));
}

function bind<State extends object, Actions>(client: Bindable<State> & Actions): Refs<State> & Actions {
  let unmount: (() => void) | undefined;
  const mount = (): void => {
    unmount = client.mount();
  };
  // Outside a component, as in a store, there is no hydration to wait for.
  if (getCurrentInstance()) onMounted(mount);
  else mount();
  onScopeDispose(() => unmount?.(), true);

  const refOf = (name: keyof State): Ref<unknown> =>
    customRef((track, trigger) => {
      client.subscribe((changed) => changed.has(name) && trigger());
      return {
        get() {
          track();
          return client.get(name);
        },
        set: (value) => Object.assign(client, { [name]: value }),
      };
    });
  const refs = Object.keys(client.state).map((name) => [name, refOf(name as keyof State)]);
  return { ...client, ...Object.fromEntries(refs) };
}
