import type { Navigate } from '@rillmark/chat-page';
import { getRequestEvent } from '@solidjs/web';
import { type Accessor, createSignal, onSettled } from 'solid-js';

/** The page's address, and a way to change it. This app has no router. */
export function createAddress(): [Accessor<string>, Navigate] {
  const [address, setAddress] = createSignal(getRequestEvent()?.request.url ?? location.href);
  const update = (): void => void setAddress(location.href);
  onSettled(() => {
    addEventListener('popstate', update);
    return () => removeEventListener('popstate', update);
  });

  const navigate: Navigate = (to, { replace }) => {
    history[replace ? 'replaceState' : 'pushState'](null, '', to);
    update();
  };
  return [address, navigate];
}
