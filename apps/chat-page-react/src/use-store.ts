import type { Store } from '@rillmark/chat-page';
import { useSyncExternalStore } from 'react';

export function useStore<State>({ subscribe, getState }: Store<State>): State {
  return useSyncExternalStore(subscribe, getState, getState);
}
