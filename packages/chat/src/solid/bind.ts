import { createSignal, untrack } from 'solid-js';
import type { Bindable, Latest } from '../client.ts';
import { Stream } from '../stream.ts';
import type { StreamActions, StreamOptions, StreamState } from '../stream-types.ts';

/** Calls `mount` once the component is in a page, and what that gives when it leaves. Solid 1.9 and 2 differ here. */
type WhileMounted = (mount: () => () => void) => void;

type Accessors<State> = { readonly [Name in keyof State]: () => State[Name] };

export type BoundOptions<Model extends string> = Latest<StreamOptions<NoInfer<Model>>>;
export type BoundStream<Model extends string> = Accessors<StreamState<Model>> & StreamActions<Model>;

export function bindStream<Model extends string>(
  whileMounted: WhileMounted,
  options?: BoundOptions<Model>,
): BoundStream<Model> {
  return bind<StreamState<Model>, StreamActions<Model>>(new Stream<Model>(options), whileMounted);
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
