import { onMount } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import type { Bindable, Latest } from '../client.ts';
import { Stream as PlainStream } from '../stream.ts';
import type { StreamOptions, StreamState } from '../stream-types.ts';

/** A `Stream` whose values are reactive. `model` works with `bind:value`. */
export class Stream<Model extends string = string> extends PlainStream<Model> {
  readonly #track = bind<StreamState<Model>>(this);

  override get state(): Readonly<StreamState<Model>> {
    for (const name of Object.keys(super.state)) this.#track(name as keyof StreamState<Model>);
    return super.state;
  }

  override get<Name extends keyof StreamState<Model>>(name: Name): StreamState<Model>[Name] {
    this.#track(name);
    return super.get(name);
  }
}

/** The same as `new Stream(options)`, by the name that the other frameworks use. */
export function useStream<Model extends string = string>(
  options?: Latest<StreamOptions<NoInfer<Model>>>,
): Stream<Model> {
  return new Stream<Model>(options);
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
