import type { Store } from '@rillmark/chat-page';
import { onScopeDispose, type ShallowRef, shallowRef } from 'vue';

export function useStore<State>(store: Store<State>): Readonly<ShallowRef<State>> {
  const state = shallowRef(store.getState());
  onScopeDispose(
    store.subscribe((latest) => {
      state.value = latest;
    }),
  );
  return state;
}
