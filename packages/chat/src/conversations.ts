import { listen, tell } from './chat/tabs.ts';
import { pathOf } from './chat/wire.ts';
import { toChatError } from './error.ts';
import { Queue } from './queue.ts';
import type { Call } from './run/connection.ts';
import { request } from './run/request.ts';
import { type BaseOptions, type BaseState, type Latest, Stateful } from './stateful.ts';

/** One entry in the list of an owner's conversations. */
export interface ConversationSummary {
  readonly id: string;
  readonly title?: string | undefined;
  /** The start of its first message, to show until there is a title. */
  readonly preview: string;
  /** When its last message was added, as `Date.now()` has it. */
  readonly updatedAt: number;
}

/** The options of `Conversations` and `useConversations`. */
export type ConversationsOptions = BaseOptions;

/** What a `Conversations` knows of its owner's. */
export interface ConversationsState extends BaseState {
  /** The latest first. */
  items: readonly ConversationSummary[];
  hasMore: boolean;
}

export type ConversationsActions = Pick<Conversations, 'load' | 'loadMore' | 'rename' | 'remove' | 'toFile'>;

interface Page {
  conversations: ConversationSummary[];
  next?: string;
}

/** The list of an owner's conversations. It follows the chats of this page, and of the browser's other tabs. */
export class Conversations extends Stateful<ConversationsState, ConversationsOptions> {
  readonly #queue = new Queue();
  readonly #hearer = { hear: (): void => void this.#refresh().catch(() => {}) };
  #stopListening: (() => void) | undefined;
  /** A refresh that has not begun, which serves all who ask until then. */
  #waiting: Promise<void> | undefined;
  #next: string | undefined;

  constructor(options: Latest<ConversationsOptions> = {}) {
    super({ items: [], hasMore: false, loading: false, error: undefined }, options);
  }

  get items(): readonly ConversationSummary[] {
    return this.get('items');
  }

  get hasMore(): boolean {
    return this.get('hasMore');
  }

  readonly load = async (): Promise<void> => {
    this.#stopListening ??= listen(this.#hearer);
    await this.#attempt(() => this.#refresh());
  };

  /** Adds the next 50. */
  readonly loadMore = async (): Promise<void> => {
    if (!this.current.hasMore || this.current.loading) return;
    await this.#attempt(() =>
      this.#queue.add(() => (this.#next ? this.#fetch(this.current.items, this.#next, 1) : undefined)),
    );
  };

  readonly rename = (id: string, title: string): Promise<void> => this.#change(id, '', { title });

  /** Deletes a conversation for good, and stops a reply that is being written in it. */
  readonly remove = (id: string): Promise<void> => this.#change(id, '/delete', {});

  /** Exports a conversation as JSON, with all of its branches and attachments. Gives nothing after a failure. */
  readonly toFile = (id: string): Promise<File | undefined> =>
    this.#attempt(async () => {
      const json = JSON.stringify(await this.#request({ path: `${pathOf(id)}/export` }), null, 2);
      return new File([json], `conversation-${id}.json`, { type: 'application/json' });
    });

  protected override enter(): void {
    this.load();
  }

  protected override leave(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  async #change(id: string, rest: string, body: object): Promise<void> {
    await this.#attempt(async () => {
      await this.#queue.add(() => this.#request({ path: pathOf(id) + rest, body }));
      tell({ id }, this.#hearer);
      await this.#refresh();
    });
  }

  #refresh(): Promise<void> {
    this.#waiting ??= this.#queue.add(async () => {
      this.#waiting = undefined;
      await this.#fetch([], undefined, this.current.items.length);
    });
    return this.#waiting;
  }

  /** Adds pages to `earlier`, from the cursor `next`, until they have `count` entries or there are no more. */
  async #fetch(earlier: readonly ConversationSummary[], next: string | undefined, count: number): Promise<void> {
    const fresh: ConversationSummary[] = [];
    do {
      const page = await this.#request<Page>({ path: next ? `/conversations?after=${next}` : '/conversations' });
      fresh.push(...page.conversations);
      next = page.next;
    } while (next && fresh.length < count);
    this.#next = next;
    this.set({ items: [...earlier, ...keepSame(this.current.items, fresh)], hasMore: !!next, error: undefined });
  }

  #request<Value>(call: Call): Promise<Value> {
    return request(() => this.options, call);
  }

  async #attempt<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    this.set({ loading: true, error: undefined });
    try {
      const value = await work();
      this.set({ loading: false });
      return value;
    } catch (error) {
      this.fail(toChatError(error));
      return undefined;
    }
  }
}

/** An unchanged entry stays the same object, so that its row keeps its focus and what is typed in it. */
function keepSame(old: readonly ConversationSummary[], fresh: ConversationSummary[]): ConversationSummary[] {
  const known = new Map(old.map((item) => [JSON.stringify(item), item]));
  return fresh.map((item) => known.get(JSON.stringify(item)) ?? item);
}
