const PARAMETER = 'c';

/** Changes the address through the app's own router, with no page load. */
export type Navigate = (address: string, options: { replace: boolean }) => unknown;

/** Without an id, the address of a new chat. */
export function addressOf(id?: string): string {
  return id ? `/chat?${PARAMETER}=${encodeURIComponent(id)}` : '/chat';
}

/** Takes a whole address, or any end of one that has its query. */
export function conversationIn(address: string): string | undefined {
  return new URL(address, 'http://localhost').searchParams.get(PARAMETER) || undefined;
}

/** Whether a click on a link asks the browser for another tab or window, or a download. */
export function isForBrowser({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  return ctrlKey || metaKey || shiftKey || altKey;
}
