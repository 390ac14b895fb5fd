import { checkWhole } from '../common/limits.ts';
import type {
  Addition,
  ConversationKey,
  ConversationStore,
  StoredConversation,
  StoredFile,
  StoredMessage,
} from '../store/conversation-contract.ts';
import { Database, type Reading, type Writing } from './database.ts';
import { writeWithRoom } from './room.ts';
import { type ConversationRecord, type Key, keyOf, partsOf } from './schema.ts';
import { sweeper } from './sweeper.ts';

/** The options of `IDBConversationStore`. */
export interface IDBConversationStoreOptions {
  /** The database's name, which an `IDBStreamStore` may share. Default `rillmark-chat`. */
  dbName?: string | undefined;
  /** How long a conversation is kept after its last message was added. Default: until it is deleted. */
  ttlMs?: number | undefined;
}

/** Keeps conversations in the browser's IndexedDB. */
export class IDBConversationStore implements ConversationStore {
  readonly #database: Database;
  readonly #ttlMs: number;
  readonly #sweep = sweeper(() => this.cleanup());

  constructor({ dbName, ttlMs }: IDBConversationStoreOptions = {}) {
    this.#ttlMs = ttlMs === undefined ? Infinity : checkWhole('ttlMs', ttlMs);
    this.#database = new Database(['conversations', 'messages', 'files'], dbName);
  }

  list(owner: string, count: number, after?: { updatedAt: number; id: string }): Promise<StoredConversation[]> {
    this.#sweep();
    return this.#database.read(async (transaction) => {
      const end = after ? [owner, after.updatedAt, after.id] : [owner, []];
      const range = IDBKeyRange.bound([owner], end, false, true);
      const found: StoredConversation[] = [];
      let cursor = await transaction.objectStore('conversations').index('latest').openCursor(range, 'prev');
      while (cursor && found.length < count && cursor.value.updatedAt > this.#expiredUntil) {
        found.push(summaryOf(cursor.value));
        cursor = await cursor.continue();
      }
      return found;
    });
  }

  get(key: ConversationKey): Promise<StoredConversation | undefined> {
    return this.#look(key, async (_, conversation) => summaryOf(conversation));
  }

  async messages(key: ConversationKey, afterId?: string): Promise<StoredMessage[]> {
    const found = await this.#look(key, async (transaction) => {
      const messages = transaction.objectStore('messages');
      const after = afterId === undefined ? -1 : (await messages.get([...keyOf(key), afterId]))?.place[2];
      return after === undefined ? [] : messages.index('place').getAll(partsOf(keyOf(key), after));
    });
    return (found ?? []).map(({ id, body }) => ({ id, body }));
  }

  async message(key: ConversationKey, id: string): Promise<StoredMessage | undefined> {
    const found = await this.#look(key, (transaction) => transaction.objectStore('messages').get([...keyOf(key), id]));
    return found && { id, body: found.body };
  }

  // There is no `fileRange`: IndexedDB reads a value whole.
  async file(key: ConversationKey, id: string): Promise<Uint8Array | undefined> {
    const found = await this.#look(key, (transaction) => transaction.objectStore('files').get([...keyOf(key), id]));
    return found as Uint8Array | undefined;
  }

  async pieces(key: ConversationKey, messageId: string): Promise<string[]> {
    const range = partsOf([...keyOf(key), messageId]);
    const found = await this.#look(key, (transaction) => transaction.objectStore('files').getAll(range));
    return (found ?? []) as string[];
  }

  add(given: ConversationKey, addition: Addition): Promise<'added' | 'no-parent' | 'exists'> {
    const { parentId, messages, files, preview, at } = addition;
    const key = keyOf(given);
    this.#sweep();
    return writeWithRoom(this.#database, async (transaction) => {
      const found = await this.#find(transaction, given);
      const has = async (id: string): Promise<boolean> => !!found && hasMessage(transaction, key, id);
      if (parentId !== undefined && !(await has(parentId))) return 'no-parent';
      for (const { id } of messages) if (await has(id)) return 'exists';

      // An expired conversation may have had this id.
      if (!found) await remove(transaction, key);
      const conversation = found ?? { owner: given.owner, id: given.id, title: undefined, preview, length: 0 };
      for (const { id, body } of messages) {
        const place: [...Key, number] = [...key, conversation.length++];
        await transaction.objectStore('messages').put({ id, body, place }, [...key, id]);
      }
      for (const file of files) await addFile(transaction, key, file);
      await transaction
        .objectStore('conversations')
        .put({ ...conversation, headId: messages.at(-1)?.id, updatedAt: at });
      return 'added';
    });
  }

  addFile(key: ConversationKey, file: StoredFile): Promise<boolean> {
    return this.#change(key, async (transaction) => {
      await addFile(transaction, keyOf(key), file);
      return true;
    });
  }

  addPiece(key: ConversationKey, messageId: string, index: number, piece: string): Promise<boolean> {
    return this.#change(key, async (transaction) => {
      if (!(await hasMessage(transaction, keyOf(key), messageId))) return false;
      await transaction.objectStore('files').put(piece, [...keyOf(key), messageId, index]);
      return true;
    });
  }

  save(key: ConversationKey, { id, body }: StoredMessage): Promise<boolean> {
    return this.#change(key, async (transaction) => {
      const messages = transaction.objectStore('messages');
      const old = await messages.get([...keyOf(key), id]);
      if (!old) return false;
      await messages.put({ ...old, body }, [...keyOf(key), id]);
      await transaction.objectStore('files').delete(partsOf([...keyOf(key), id]));
      return true;
    });
  }

  setHead(key: ConversationKey, headId: string | undefined): Promise<boolean> {
    return this.#change(key, async (transaction, conversation) => {
      if (headId !== undefined && !(await hasMessage(transaction, keyOf(key), headId))) return false;
      await transaction.objectStore('conversations').put({ ...conversation, headId });
      return true;
    });
  }

  setTitle(key: ConversationKey, title: string, ifUntitled: boolean): Promise<boolean> {
    return this.#change(key, async (transaction, conversation) => {
      if (ifUntitled && conversation.title !== undefined) return false;
      await transaction.objectStore('conversations').put({ ...conversation, title });
      return true;
    });
  }

  delete(key: ConversationKey): Promise<boolean> {
    return this.#change(key, async (transaction) => {
      await remove(transaction, keyOf(key));
      return true;
    });
  }

  /** Deletes the conversations that have expired. The store also does this by itself, as it is used. */
  async cleanup(): Promise<void> {
    if (this.#ttlMs === Infinity) return;
    await this.#database.write(async (transaction) => {
      const byAge = transaction.objectStore('conversations').index('updatedAt');
      const keys = await byAge.getAllKeys(IDBKeyRange.upperBound(this.#expiredUntil));
      await Promise.all(keys.map((key) => remove(transaction, key)));
    });
  }

  /** The latest `updatedAt` that has expired. */
  get #expiredUntil(): number {
    return Date.now() - this.#ttlMs;
  }

  async #find(transaction: Reading, key: ConversationKey): Promise<ConversationRecord | undefined> {
    const conversation = await transaction.objectStore('conversations').get(keyOf(key));
    return conversation && conversation.updatedAt > this.#expiredUntil ? conversation : undefined;
  }

  /** Gives nothing if the conversation is missing. */
  #look<Value>(
    key: ConversationKey,
    work: (transaction: Reading, conversation: ConversationRecord) => Promise<Value>,
  ): Promise<Value | undefined> {
    return this.#database.read(async (transaction) => {
      const conversation = await this.#find(transaction, key);
      return conversation && work(transaction, conversation);
    });
  }

  /** Gives false if the conversation is missing. */
  #change(
    key: ConversationKey,
    work: (transaction: Writing, conversation: ConversationRecord) => Promise<boolean>,
  ): Promise<boolean> {
    return writeWithRoom(this.#database, async (transaction) => {
      const conversation = await this.#find(transaction, key);
      return !!conversation && work(transaction, conversation);
    });
  }
}

function summaryOf({ id, title, preview, headId, updatedAt }: ConversationRecord): StoredConversation {
  return { id, title, preview, headId, updatedAt };
}

async function hasMessage(transaction: Reading, key: Key, id: string): Promise<boolean> {
  return (await transaction.objectStore('messages').count([...key, id])) > 0;
}

async function addFile(transaction: Writing, key: Key, { id, bytes }: StoredFile): Promise<void> {
  const files = transaction.objectStore('files');
  if (await files.count([...key, id])) return;
  // A view is stored with the whole buffer behind it.
  await files.put(bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice(), [...key, id]);
}

async function remove(transaction: Writing, key: Key): Promise<void> {
  await Promise.all([
    transaction.objectStore('conversations').delete(key),
    transaction.objectStore('messages').delete(partsOf(key)),
    transaction.objectStore('files').delete(partsOf(key)),
  ]);
}
