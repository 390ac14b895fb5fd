import { Controller } from '@rillmark/core/view';
import { useCallback, useId, useImperativeHandle, useState, useSyncExternalStore } from 'react';
import type { Override, StreamMarkdownProps } from './types.ts';

const SERVED = -1;

let newestLazyId: string | undefined;

/**
 * React may paint before it subscribes to a store, and a lazy message would be blank for that frame. It subscribes first
 * if a commit causes another render, so the last of the lazy messages that mount together causes one.
 */
function useEarlySubscription(id: string, isLazy: boolean, isNew: boolean): void {
  const [, renderAgain] = useState<boolean | null>(false);
  if (isLazy && isNew) newestLazyId = id;
  // This is a layout effect that React 18 does not warn of on a server.
  useImperativeHandle(isLazy ? renderAgain : null, () => newestLazyId === id, [id]);
}

/** A message's controller. It is an external store, since React shows a change in one before the next frame. */
export function useController({ tree, source, lazy }: StreamMarkdownProps): Controller<Override> {
  const id = useId();
  const [store] = useState<{ controller?: Controller<Override>; changes: number }>({ changes: 0 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: connecting again is what changes the source
  const connect = useCallback(
    (refresh: () => void) =>
      (store.controller as Controller<Override>).connect(() => {
        store.changes++;
        refresh();
      }),
    [store, tree ? undefined : source],
  );
  const changes = useSyncExternalStore(
    connect,
    () => store.changes,
    // It tells of a server or of hydration. That costs a second render, so only a message that has to know asks.
    () => (lazy ? SERVED : store.changes),
  );
  useEarlySubscription(id, !!lazy, !store.controller);
  store.controller ??= new Controller(id, changes !== SERVED);
  return store.controller;
}
