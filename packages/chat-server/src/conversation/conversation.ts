import { fromBase64 } from '../common/base64.ts';
import { Refusal } from '../common/refusal.ts';
import { fromStore, type RunContext } from '../run/context.ts';
import { endingOf, INTERRUPTED } from '../run/events.ts';
import { eventsAfter, statusOf, stopRun } from '../run/outside.ts';
import type { RunKey } from '../store/contract.ts';
import type {
  ConversationKey,
  ConversationStore,
  StoredConversation,
  StoredFile,
  StoredMessage,
} from '../store/conversation-contract.ts';
import { offers } from '../store/offers.ts';
import { mended } from './draft.ts';
import { fromStored, type Message, type Reply, toStored } from './message.ts';
import type { FileInfo } from './part.ts';
import { withPieces } from './pieces.ts';

/** What a download holds at a time. It is a multiple of three, so that the ranges' base64 can be joined. */
const RANGE_BYTES = 3 * 2 ** 18;

/** One owner's conversation, as a request sees it. A store that fails or is silent is a refusal. */
export class Conversation {
  readonly key: ConversationKey;
  readonly context: RunContext;

  constructor(key: ConversationKey, context: RunContext) {
    this.key = key;
    this.context = context;
  }

  inStore<Value>(work: (store: ConversationStore, key: ConversationKey) => Promise<Value>): Promise<Value> {
    return fromStore(work(this.context.conversations, this.key), this.context);
  }

  /** Refuses an unknown conversation. */
  async summary(): Promise<StoredConversation> {
    const summary = await this.inStore((store, key) => store.get(key));
    if (!summary) throw unknownConversation();
    return summary;
  }

  async message(id: string): Promise<Message | undefined> {
    const stored = await this.inStore((store, key) => store.message(key, id));
    return stored && this.#read(stored);
  }

  /** Oldest first, and how many characters they are stored in. */
  async messages(afterId?: string): Promise<{ messages: Message[]; length: number }> {
    const stored = await this.inStore((store, key) => store.messages(key, afterId));
    // One outsize reply must not fill a conversation by itself.
    const length = stored.reduce((sum, { body }) => sum + Math.min(body.length, this.context.limits.logCharacters), 0);
    return { messages: await Promise.all(stored.map((message) => this.#read(message))), length };
  }

  async file({ id, base64 }: FileInfo): Promise<Uint8Array> {
    const bytes = base64 === undefined ? await this.inStore((store, key) => store.file(key, id)) : fromBase64(base64);
    if (!bytes) throw unknownConversation();
    return bytes;
  }

  /** Gives whether the store has taken it. */
  async addFile(file: StoredFile): Promise<boolean> {
    if (!offers(this.context.conversations, 'addFile', 'add')) return false;
    return this.inStore(async (store, key) => !!(await store.addFile?.(key, file)));
  }

  /** A file's bytes, which are read from the store only as they are asked for. */
  async *fileRanges(file: FileInfo): AsyncGenerator<Uint8Array> {
    const { id, size, base64 } = file;
    const hasRanges = base64 === undefined && offers(this.context.conversations, 'fileRange', 'file');
    const whole = hasRanges ? undefined : await this.file(file);
    for (let start = 0; start < size; start += RANGE_BYTES) {
      const range =
        whole?.subarray(start, start + RANGE_BYTES) ??
        (await this.inStore(async (store, key) => store.fileRange?.(key, id, start, RANGE_BYTES)));
      if (!range) throw unknownConversation();
      yield range;
    }
  }

  /** The same messages, where a reply has an ending unless it is being written. */
  withEndings(messages: readonly Message[]): Promise<Message[]> {
    return Promise.all(messages.map((message) => (isOpen(message) ? this.#withEnding(message) : message)));
  }

  async isRunning(reply: Reply): Promise<boolean> {
    return (await statusOf(this.#runOf(reply), this.context)) === 'running';
  }

  /** Aborts a reply's run, and gives the reply as it is saved then. */
  async stop(reply: Reply): Promise<Message | undefined> {
    await stopRun(this.#runOf(reply), this.context);
    return this.message(reply.id);
  }

  /** Stops the runs of messages that have been deleted, and drops their logs. */
  async eraseRuns(messages: readonly Message[]): Promise<void> {
    const { context } = this;
    await Promise.all(messages.filter(isOpen).map((reply) => stopRun(this.#runOf(reply), context)));
    // A question's id is that of the run that made a title after it.
    await fromStore(Promise.all(messages.map((message) => context.store.erase?.(this.#runOf(message)))), context);
  }

  #runOf({ id }: Message): RunKey {
    return { owner: this.key.owner, id };
  }

  async #read(stored: StoredMessage): Promise<Message> {
    const message = fromStored(stored);
    if (!isOpen(message)) return message;
    return withPieces(message, await this.inStore(async (store, key) => store.pieces?.(key, message.id) ?? []));
  }

  async #withEnding(reply: Reply): Promise<Message> {
    if (await this.isRunning(reply)) return reply;
    // It may have ended since it was read.
    const latest = (await this.message(reply.id)) ?? reply;
    if (!isOpen(latest)) return latest;
    const events = await eventsAfter(this.#runOf(latest), latest.cursor, this.context);
    const ended = { ...latest, parts: mended(latest.parts, events), ending: endingOf(INTERRUPTED) };
    // A log expires, so what only it has is saved. Without a log, the producer may only have lost its store, and come back.
    if (events.length > 0)
      await this.inStore((store, key) => store.save(key, toStored(ended))).catch(this.context.report);
    return ended;
  }
}

export function isOpen(message: Message | undefined): message is Reply & { ending?: undefined } {
  return message?.role === 'assistant' && !message.ending;
}

export function unknownConversation(): Refusal {
  return new Refusal('not-found', 'The server does not have this conversation. It may have been deleted');
}
