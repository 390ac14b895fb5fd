import type { Rating } from '../run/events.ts';

/** Says that a conversation has changed on the server. If its branch has, a tab that shows `from` goes along `to`. */
export interface Notice {
  id: string;
  move?: { from: string | undefined; to: string | undefined } | undefined;
  /** A reply that has ended is not fetched again. */
  vote?: { replyId: string; rating: Rating | undefined } | undefined;
}

/** Without a notice, anything may have changed: the tab has been hidden or offline. */
export interface Hearer {
  hear(notice?: Notice): void;
}

const CHANNEL = 'rillmark-chat';

/** Weak, since a chat outside a component is never told that it is no longer needed. */
const hearers = new Set<WeakRef<Hearer>>();
let channel: BroadcastChannel | undefined;

/** Lets `hearer` hear of changes made in this page and the browser's other tabs. Gives a function that stops that. */
export function listen(hearer: Hearer): () => void {
  const ref = new WeakRef(hearer);
  hearers.add(ref);
  open();
  return () => void hearers.delete(ref);
}

export function tell(notice: Notice, sender?: Hearer): void {
  open()?.postMessage(notice);
  deliver(notice, sender);
}

/** A connection for each tab would use up the six that a browser has for a host over HTTP/1.1. */
function open(): BroadcastChannel | undefined {
  if (channel || !globalThis.document || !globalThis.BroadcastChannel) return channel;
  channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }) => deliver(data);
  // Under jsdom the channel is Node's, which would keep the process alive.
  (channel as { unref?(): void }).unref?.();
  document.addEventListener('visibilitychange', () => document.hidden || deliver());
  addEventListener('online', () => deliver());
  return channel;
}

function deliver(notice?: Notice, sender?: Hearer): void {
  for (const ref of [...hearers]) {
    const hearer = ref.deref();
    if (!hearer) hearers.delete(ref);
    else if (hearer !== sender) hearer.hear(notice);
  }
}
