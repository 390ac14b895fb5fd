import { conversationIn, type Navigate } from '@rillmark/chat-page';
import { useCallback, useEffect, useState } from 'react';

/** An app's chat is at /chat, and this one wherever its files were put. */
export function hrefOf(address: string): string {
  return location.pathname + new URL(address, location.href).search;
}

/** The conversation that the address names, and the way to another. */
export function useAddress(): [string | undefined, Navigate] {
  const [href, setHref] = useState(location.href);
  useEffect(() => {
    const follow = (): void => setHref(location.href);
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);
  const navigate: Navigate = useCallback((address, { replace }) => {
    history[replace ? 'replaceState' : 'pushState'](null, '', hrefOf(address));
    setHref(location.href);
  }, []);
  return [conversationIn(href), navigate];
}
