import { callSafely } from '../observable.ts';
import { randomId } from '../run/ids.ts';
import type { Host } from './host.ts';
import { OpenChat } from './open-chat.ts';
import type { ChatState } from './types.ts';

export const EMPTY: Omit<ChatState, 'model'> = {
  id: '',
  messages: [],
  status: 'idle',
  loading: false,
  error: undefined,
  hasOptimistic: false,
  title: undefined,
  titleLoading: false,
  pendingApproval: undefined,
  queue: [],
};

/** A conversation that is no longer shown only finishes what it was sending. */
const SILENT = { onFinish: undefined, onToolCall: undefined, autoTitle: false };

/** The conversations that a `Chat` or an `Agent` has open. The one that its `id` option names is shown. */
export class OpenChats {
  readonly #host: Host;
  readonly #isMounted: () => boolean;
  #shown: OpenChat | undefined;
  /** By id, conversations that were left with a message that the server does not have. */
  readonly #unsent = new Map<string, OpenChat>();
  /** The `id` option when it was last looked at. */
  #idOption: string | undefined;

  constructor(host: Host, isMounted: () => boolean) {
    this.#host = host;
    this.#isMounted = isMounted;
  }

  get shown(): OpenChat | undefined {
    return this.#shown;
  }

  /** Follows the `id` option, and gives its conversation. */
  sync(): OpenChat {
    const { id } = this.#host.options();
    const shownId = this.#host.state().id;
    // An app may put a new conversation's id in its address, from where it comes back as the option.
    const isSame = id === this.#idOption || id === shownId;
    this.#idOption = id;
    if (this.#shown && isSame) return this.#shown;
    // This may be in the middle of a render.
    if (this.#isMounted()) queueMicrotask(() => this.#isMounted() && this.enter());
    if (this.#shown && hasUnsent(this.#shown)) this.#unsent.set(shownId, this.#shown);
    return this.#show(this.#unsent.get(id ?? '') ?? this.#create(id ?? randomId(), id === undefined));
  }

  enter(): void {
    const open = this.sync();
    if (open.isUnused) open.listen();
    else open.load();
  }

  leave(): void {
    this.#shown?.leave();
  }

  /** Puts an empty conversation in the place of the one that is shown. */
  clear(): Promise<void> {
    const old = this.sync();
    old.abort();
    return this.#show(this.#create(old.copy.remote.id, true)).replace(old);
  }

  #show(open: OpenChat): OpenChat {
    const { copy, reader } = open;
    const { id } = copy.remote;
    this.leave();
    this.#shown = open;
    this.#unsent.delete(id);
    for (const [key, left] of this.#unsent) if (!hasUnsent(left)) this.#unsent.delete(key);
    const status = reader.done ? 'streaming' : copy.isLoaded ? 'idle' : 'restoring';
    this.#host.set({ ...EMPTY, id, status, loading: !!reader.done });
    copy.publish();
    return open;
  }

  #create(id: string, isNew: boolean): OpenChat {
    const host = this.#host;
    const isShown = (): boolean => this.#shown === open;
    const whileShown: Host = {
      ...host,
      options: () => (isShown() ? host.options() : { ...host.options(), ...SILENT }),
      set: (changes) => isShown() && host.set(changes),
      fail: (error, changes) => {
        if (isShown()) host.fail(error, changes);
        else if (this.#unsent.get(id) === open) callSafely(() => host.options().onError?.(error));
      },
    };
    const open = new OpenChat(id, whileShown, isNew);
    return open;
  }
}

function hasUnsent({ copy }: OpenChat): boolean {
  return copy.tree.leaf?.isSaved === false || copy.queued.length > 0;
}
