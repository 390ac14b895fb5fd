const PARAMETER = 'c';

/** The server lists an agent's conversations among the chats, and this tells them apart. */
const AGENT_PREFIX = 'agent-';

/** Where a new conversation with the agent begins. */
export const AGENT_ADDRESS = '/agent';

/** Changes the address through the app's own router, with no page load. */
export type Navigate = (address: string, options: { replace: boolean }) => unknown;

/** Without an id, the address of a new chat. */
export function addressOf(id?: string): string {
  const path = isAgentId(id) ? AGENT_ADDRESS : '/chat';
  return id ? `${path}?${PARAMETER}=${encodeURIComponent(id)}` : path;
}

export function isAgentId(id: string | undefined): boolean {
  return !!id?.startsWith(AGENT_PREFIX);
}

/** Not `randomUUID`, which a page served over plain HTTP lacks. */
export function newAgentId(): string {
  return AGENT_PREFIX + Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('');
}

/** Takes a whole address, or any end of one that has its query. */
export function conversationIn(address: string): string | undefined {
  return new URL(address, 'http://localhost').searchParams.get(PARAMETER) || undefined;
}

/** Whether a click on a link asks the browser for another tab or window, or a download. */
export function isForBrowser({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  return ctrlKey || metaKey || shiftKey || altKey;
}
