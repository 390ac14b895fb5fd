import { hashOf } from '../common/ids.ts';
import type {
  Addition,
  ConversationKey,
  ConversationStore,
  StoredConversation,
  StoredFile,
  StoredMessage,
} from '../store/conversation-contract.ts';
import { add, addFile } from './add.ts';
import { type Driver, type Row, sql } from './driver.ts';
import { insertPiece, saveWhole, selectPieces } from './pieces.ts';
import { prepareTables } from './tables.ts';

/** An entry of a Postgres index has room for 2,704 bytes. */
const MAX_OWNER_LENGTH = 500;

/** The store on any SQL database. */
export class SqlConversationStore implements ConversationStore {
  readonly #driver: Driver;
  #ready: Promise<void> | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  async list(ownerId: string, count: number, after?: { updatedAt: number; id: string }): Promise<StoredConversation[]> {
    const owner = await this.#prepare(ownerId);
    const rows = await this.#driver.query(sql`
      select id, title, preview, head_id, updated_at from rillmark_conversations
      where owner = ${owner} and message_count > 0
        and (updated_at, id) < (${after?.updatedAt ?? Number.MAX_SAFE_INTEGER}, ${after?.id ?? ''})
      order by updated_at desc, id desc limit ${count}`);
    return rows.map(toConversation);
  }

  async get(key: ConversationKey): Promise<StoredConversation | undefined> {
    const owner = await this.#prepare(key.owner);
    const [row] = await this.#driver.query(sql`
      select id, title, preview, head_id, updated_at from rillmark_conversations
      where owner = ${owner} and id = ${key.id}`);
    return row && toConversation(row);
  }

  async messages(key: ConversationKey, afterId?: string): Promise<StoredMessage[]> {
    const owner = await this.#prepare(key.owner);
    const rows = await this.#driver.query(
      afterId === undefined
        ? sql`
            select id, body from rillmark_messages where owner = ${owner} and conversation_id = ${key.id} and ordinal > 0
            order by ordinal`
        : sql`
            select id, body from rillmark_messages where owner = ${owner} and conversation_id = ${key.id} and ordinal > 0
            and ordinal > (
              select ordinal from rillmark_messages
              where owner = ${owner} and conversation_id = ${key.id} and id = ${afterId}
            ) order by ordinal`,
    );
    return rows.map(toMessage);
  }

  async message(key: ConversationKey, id: string): Promise<StoredMessage | undefined> {
    const owner = await this.#prepare(key.owner);
    const [row] = await this.#driver.query(sql`
      select id, body from rillmark_messages where owner = ${owner} and conversation_id = ${key.id} and id = ${id}`);
    return row && toMessage(row);
  }

  async file(key: ConversationKey, id: string): Promise<Uint8Array | undefined> {
    const owner = await this.#prepare(key.owner);
    const [row] = await this.#driver.query(sql`
      select bytes from rillmark_files where owner = ${owner} and conversation_id = ${key.id} and id = ${id}`);
    return row && toBytes(row);
  }

  async fileRange(key: ConversationKey, id: string, start: number, length: number): Promise<Uint8Array | undefined> {
    const owner = await this.#prepare(key.owner);
    const [row] = await this.#driver.query(sql`
      select substr(bytes, ${start + 1}, ${length}) as bytes from rillmark_files
      where owner = ${owner} and conversation_id = ${key.id} and id = ${id}`);
    return row && toBytes(row);
  }

  async pieces(key: ConversationKey, messageId: string): Promise<string[]> {
    const owner = await this.#prepare(key.owner);
    const rows = await this.#driver.query(selectPieces({ owner, id: key.id }, messageId));
    const decoder = new TextDecoder();
    return rows.map(({ bytes }) => decoder.decode(bytes as Uint8Array));
  }

  async add(key: ConversationKey, addition: Addition): Promise<'added' | 'no-parent' | 'exists'> {
    const owner = await this.#prepare(key.owner);
    return this.#driver.transact(() => add({ owner, id: key.id }, addition));
  }

  async addFile(key: ConversationKey, file: StoredFile): Promise<boolean> {
    const owner = await this.#prepare(key.owner);
    return this.#driver.transact(() => addFile({ owner, id: key.id }, file));
  }

  async addPiece(key: ConversationKey, messageId: string, index: number, piece: string): Promise<boolean> {
    const owner = await this.#prepare(key.owner);
    const rows = await this.#driver.write(insertPiece(this.#driver, { owner, id: key.id }, messageId, index, piece));
    return rows.length > 0;
  }

  async save(key: ConversationKey, message: StoredMessage): Promise<boolean> {
    const owner = await this.#prepare(key.owner);
    return this.#driver.transact(() => saveWhole(this.#driver, { owner, id: key.id }, message));
  }

  async setHead(key: ConversationKey, headId: string | undefined): Promise<boolean> {
    const owner = await this.#prepare(key.owner);
    const rows = await this.#driver.write(sql`
      update rillmark_conversations set head_id = ${headId}
      where owner = ${owner} and id = ${key.id} and (cast(${headId} as text) is null or exists (
        select 1 from rillmark_messages where owner = ${owner} and conversation_id = ${key.id} and id = ${headId}
      )) returning id`);
    return rows.length > 0;
  }

  async setTitle(key: ConversationKey, title: string, ifUntitled: boolean): Promise<boolean> {
    const owner = await this.#prepare(key.owner);
    const rows = await this.#driver.write(sql`
      update rillmark_conversations set title = ${title}
      where owner = ${owner} and id = ${key.id} and (title is null or ${Number(ifUntitled)} = 0) returning id`);
    return rows.length > 0;
  }

  async delete(key: ConversationKey): Promise<boolean> {
    const owner = await this.#prepare(key.owner);
    const rows = await this.#driver.write(sql`
      delete from rillmark_conversations where owner = ${owner} and id = ${key.id} returning id`);
    return rows.length > 0;
  }

  /** Waits for the tables, and gives an owner as they have it. */
  async #prepare(owner: string): Promise<string> {
    this.#ready ??= this.#driver
      .setUp(() => prepareTables(this.#driver))
      .catch((error) => {
        this.#ready = undefined;
        throw error;
      });
    await this.#ready;
    // Postgres refuses a NUL, and UTF-8 makes all halves of a pair alike, which would let two owners meet.
    const escaped = JSON.stringify(owner).slice(1, -1);
    // JSON has no such escape.
    return escaped.length > MAX_OWNER_LENGTH ? `\\#${await hashOf(escaped)}` : escaped;
  }
}

function toConversation(row: Row): StoredConversation {
  return {
    id: row.id as string,
    title: (row.title as string | null) ?? undefined,
    preview: row.preview as string,
    headId: (row.head_id as string | null) ?? undefined,
    // `pg` gives a bigint as text.
    updatedAt: Number(row.updated_at),
  };
}

function toMessage(row: Row): StoredMessage {
  return { id: row.id as string, body: row.body as string };
}

/** A copy, since a small Buffer shares its memory with others. In SQLite, a part of an empty file is null. */
function toBytes(row: Row): Uint8Array {
  return new Uint8Array((row.bytes as Uint8Array | null) ?? []);
}
