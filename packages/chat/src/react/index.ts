import { useEffect, useInsertionEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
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

/** A `Stream` for this component: its state, and actions that stay the same between renders. */
export function useStream<Model extends string = string>(
  options: StreamOptions<NoInfer<Model>> = {},
): Readonly<StreamState<Model>> & StreamActions<Model> {
  return useClient((latest) => new Stream<Model>(latest), options);
}

/** A `Chat` for this component, which loads when it mounts and when its `id` changes. */
export function useChat<Model extends string = string>(
  options: ChatOptions<NoInfer<Model>> = {},
): Readonly<ChatState<Model>> & ChatActions<Model> {
  return useClient((latest) => new Chat<Model>(latest), useCommittedId(options));
}

/** A `Conversations` for this component, which loads when it mounts. */
export function useConversations(
  options: ConversationsOptions = {},
): Readonly<ConversationsState> & ConversationsActions {
  return useClient((latest) => new Conversations(latest), options);
}

/** An `Agent` for this component, which loads like a `Chat`. */
export function useAgent<Model extends string = string>(
  options: AgentOptions<NoInfer<Model>> = {},
): Readonly<AgentState<Model>> & AgentActions<Model> {
  return useClient((latest) => new Agent<Model>(latest), useCommittedId(options));
}

/** A `Completion` for this component. */
export function useCompletion<Model extends string = string>(
  options: CompletionOptions<NoInfer<Model>> = {},
): Readonly<CompletionState<Model>> & CompletionActions<Model> {
  return useClient((latest) => new Completion<Model>(latest), options);
}

/** A router's transition renders the new id and the old one by turns, until it commits. */
function useCommittedId<Options extends { id?: string | undefined }>(options: Options): Options {
  const id = useRef(options.id);
  useInsertionEffect(() => {
    id.current = options.id;
  });
  return {
    ...options,
    get id() {
      return id.current;
    },
  };
}

function useClient<Options, State, Actions>(
  create: (latest: () => Options) => Bindable<State> & Actions,
  options: Options,
): State & Actions {
  const latest = useRef(options);
  latest.current = options;
  const [{ client, subscribe, getState }] = useState(() => {
    const client = create(() => latest.current);
    return { client, subscribe: client.subscribe.bind(client), getState: () => client.state };
  });
  const state = useSyncExternalStore(subscribe, getState, getState);
  useEffect(() => client.mount(), [client]);
  // Reading makes the client follow the options that have just been committed.
  useEffect(() => void getState());
  return useMemo(() => ({ ...client, ...state }), [client, state]);
}
