import type { Store } from '@rillmark/chat-page';
import { type Accessor, createSignal, onSettled } from 'solid-js';

export function followStore<State extends object>(store: Store<State>): Accessor<State> {
  const [track, trigger] = createSignal(undefined, { equals: false, ownedWrite: true });
  onSettled(() => store.subscribe(() => trigger()));
  return () => {
    track();
    return store.getState();
  };
}
