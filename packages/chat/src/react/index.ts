import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { Bindable } from '../client.ts';
import { Stream } from '../stream.ts';
import type { StreamActions, StreamOptions, StreamState } from '../stream-types.ts';

/** A `Stream` for this component: its state, and actions that stay the same between renders. */
export function useStream<Model extends string = string>(
  options: StreamOptions<NoInfer<Model>> = {},
): Readonly<StreamState<Model>> & StreamActions<Model> {
  return useClient((latest) => new Stream<Model>(latest), options);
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
  return useMemo(() => ({ ...client, ...state }), [client, state]);
}
