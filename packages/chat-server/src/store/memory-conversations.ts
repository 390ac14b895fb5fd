import { checkWhole } from '../common/limits.ts';
import { nameOf } from './contract.ts';
import type {
  Addition,
  ConversationKey,
  ConversationStore,
  StoredConversation,
  StoredFile,
  StoredMessage,
} from './conversation-contract.ts';
import { Groups } from './groups.ts';

/** The options of `MemoryConversationStore`. */
export interface MemoryConversationStoreOptions {
  /** Of all text and files together. Past it, the owner who has most loses their oldest. Default 500,000,000. */
  maxBytes?: number | undefined;
}

interface Entry {
  readonly owner: string;
  summary: StoredConversation;
  /** Bodies by id, oldest first. */
  readonly messages: Map<string, string>;
  readonly files: Map<string, Uint8Array>;
  size: number;
  leaveOwner(): void;
}

/** What a message takes beside its text, so that many small ones fill the store too. */
const MESSAGE_OVERHEAD = 500;

/** A character takes up to two bytes. */
const sizeOf = (body: string): number => body.length * 2 + MESSAGE_OVERHEAD;

/** Keeps conversations in this process: for one server, and until it restarts. */
export class MemoryConversationStore implements ConversationStore {
  readonly #maxBytes: number;
  #bytes = 0;
  /** The one written to longest ago is first. */
  readonly #entries = new Map<string, Entry>();
  readonly #entriesByOwner = new Groups<Entry>();

  constructor({ maxBytes = 500_000_000 }: MemoryConversationStoreOptions = {}) {
    this.#maxBytes = checkWhole('maxBytes', maxBytes);
  }

  async list(owner: string, count: number, after?: Place): Promise<StoredConversation[]> {
    const all = Array.from(this.#entriesByOwner.get(owner), ({ summary }) => ({ ...summary }));
    return all
      .filter((summary) => !after || latestFirst(after, summary) < 0)
      .sort(latestFirst)
      .slice(0, count);
  }

  async get(key: ConversationKey): Promise<StoredConversation | undefined> {
    const entry = this.#find(key);
    return entry && { ...entry.summary };
  }

  async messages(key: ConversationKey, afterId?: string): Promise<StoredMessage[]> {
    const all = Array.from(this.#find(key)?.messages ?? [], ([id, body]) => ({ id, body }));
    if (afterId === undefined) return all;
    const index = all.findIndex(({ id }) => id === afterId);
    return index < 0 ? [] : all.slice(index + 1);
  }

  async message(key: ConversationKey, id: string): Promise<StoredMessage | undefined> {
    const body = this.#find(key)?.messages.get(id);
    return body === undefined ? undefined : { id, body };
  }

  async file(key: ConversationKey, id: string): Promise<Uint8Array | undefined> {
    return this.#find(key)?.files.get(id);
  }

  async add(key: ConversationKey, addition: Addition): Promise<'added' | 'no-parent' | 'exists'> {
    const { parentId, messages, preview, at } = addition;
    const found = this.#find(key);
    if (parentId !== undefined && !found?.messages.has(parentId)) return 'no-parent';
    if (messages.some(({ id }) => found?.messages.has(id))) return 'exists';

    const files = new Map(addition.files.filter(({ id }) => !found?.files.has(id)).map(({ id, bytes }) => [id, bytes]));
    const sizes = [...messages.map(({ body }) => sizeOf(body)), ...Array.from(files.values(), ({ length }) => length)];
    const size = sizes.reduce((sum, each) => sum + each);
    this.#makeRoom(size, found);
    const entry = found ?? this.#create(key, preview);
    for (const { id, body } of messages) entry.messages.set(id, body);
    for (const [id, bytes] of files) entry.files.set(id, bytes);
    Object.assign(entry.summary, { headId: messages.at(-1)?.id, updatedAt: at });
    this.#grow(key, entry, size);
    return 'added';
  }

  async addFile(key: ConversationKey, { id, bytes }: StoredFile): Promise<boolean> {
    const entry = this.#find(key);
    if (!entry || entry.files.has(id)) return !!entry;
    this.#makeRoom(bytes.length, entry);
    entry.files.set(id, bytes);
    this.#grow(key, entry, bytes.length);
    return true;
  }

  async save(key: ConversationKey, { id, body }: StoredMessage): Promise<boolean> {
    const entry = this.#find(key);
    const old = entry?.messages.get(id);
    if (!entry || old === undefined) return false;
    const size = sizeOf(body) - sizeOf(old);
    this.#makeRoom(size, entry);
    entry.messages.set(id, body);
    this.#grow(key, entry, size);
    return true;
  }

  async setHead(key: ConversationKey, headId: string | undefined): Promise<boolean> {
    const entry = this.#find(key);
    if (!entry || (headId !== undefined && !entry.messages.has(headId))) return false;
    entry.summary.headId = headId;
    return true;
  }

  async setTitle(key: ConversationKey, title: string, ifUntitled: boolean): Promise<boolean> {
    const summary = this.#find(key)?.summary;
    if (!summary || (ifUntitled && summary.title !== undefined)) return false;
    summary.title = title;
    return true;
  }

  async delete(key: ConversationKey): Promise<boolean> {
    const entry = this.#find(key);
    if (entry) this.#drop(nameOf(key), entry);
    return !!entry;
  }

  #find(key: ConversationKey): Entry | undefined {
    return this.#entries.get(nameOf(key));
  }

  #create({ owner, id }: ConversationKey, preview: string): Entry {
    const summary = { id, title: undefined, preview, headId: undefined, updatedAt: 0 };
    const entry: Entry = { owner, summary, messages: new Map(), files: new Map(), size: 0, leaveOwner() {} };
    entry.leaveOwner = this.#entriesByOwner.add(owner, entry);
    return entry;
  }

  #makeRoom(size: number, growing: Entry | undefined): void {
    if (size + (growing?.size ?? 0) > this.#maxBytes) {
      throw new RangeError('A conversation is larger than the memory store: raise maxBytes');
    }
    while (this.#bytes + size > this.#maxBytes) {
      const entry = this.#firstToGo(growing);
      this.#drop(nameOf({ owner: entry.owner, id: entry.summary.id }), entry);
    }
  }

  /** One owner's uploads must not push out everybody else's conversations. */
  #firstToGo(spared: Entry | undefined): Entry {
    const owners = new Map<string, { size: number; oldest: Entry }>();
    for (const entry of this.#entries.values()) {
      if (entry === spared) continue;
      const { size = 0, oldest = entry } = owners.get(entry.owner) ?? {};
      owners.set(entry.owner, { size: size + entry.size, oldest });
    }
    return [...owners.values()].reduce((most, other) => (other.size > most.size ? other : most)).oldest;
  }

  #grow(key: ConversationKey, entry: Entry, size: number): void {
    entry.size += size;
    this.#bytes += size;
    this.#entries.delete(nameOf(key));
    this.#entries.set(nameOf(key), entry);
  }

  #drop(name: string, entry: Entry): void {
    entry.leaveOwner();
    this.#entries.delete(name);
    this.#bytes -= entry.size;
  }
}

type Place = Pick<StoredConversation, 'updatedAt' | 'id'>;

function latestFirst(a: Place, b: Place): number {
  return b.updatedAt - a.updatedAt || Number(a.id < b.id) - Number(a.id > b.id);
}
