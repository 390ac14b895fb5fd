import type { Conversation } from '../conversation/conversation.ts';
import { type Reply, toStored } from '../conversation/message.ts';
import type { Part } from '../conversation/part.ts';
import { type Change, changesOf, toPiece } from '../conversation/pieces.ts';
import { endingOf, failure, type LastEvent } from '../run/events.ts';
import type { Producer } from '../run/producer.ts';
import { offers } from '../store/offers.ts';

/** Leaves a slow store half a second, of the one that a dying server may lose. */
const SAVE_MS = 500;
/** A store without pieces is written at most this many times the reply, before the last save. */
const MAX_REWRITES = 7;
const NOT_SAVED = failure('server', 'The answer could not be saved');

/** Saves a reply while its run is written, and before the run's readers hear that it has ended. */
export class Recorder {
  readonly #reply: Reply;
  readonly #conversation: Conversation;
  readonly #producer: Producer;
  /** Copies of the parts that the store is known to have. Unset until the first save. */
  #saved: Part[] | undefined;
  #saving: Promise<unknown> | undefined;
  #pieces = 0;
  #rewritten = 0;

  constructor(reply: Reply, conversation: Conversation, producer: Producer) {
    this.#reply = reply;
    this.#conversation = conversation;
    this.#producer = producer;
    // Before the model has spoken, the reply is as it was added, and the run may yet pass to another producer.
    const timer = setInterval(() => this.#saving || reply.parts.length === 0 || this.#start(false), SAVE_MS);
    producer.signal.addEventListener('abort', () => clearInterval(timer));
    producer.beforeEnd = (event) => this.#saveLast(event);
  }

  /** Saves the reply now. After that, no request can have it written again. Where it fails, the run ends. */
  async save(): Promise<void> {
    const producer = this.#producer;
    const isSaved = await this.#persist(async () => {
      while (this.#saving) await this.#saving;
      if (!producer.signal.aborted) await this.#start(true);
    });
    if (!isSaved) producer.end(NOT_SAVED);
  }

  #start(isNeeded: boolean): Promise<void> {
    const saved = this.#saveProgress(isNeeded);
    // The next save mends a failure, and the last one reports it.
    this.#saving = saved
      .catch(() => {})
      .then(() => {
        this.#saving = undefined;
      });
    return saved;
  }

  async #saveProgress(isNeeded: boolean): Promise<void> {
    const reply = this.#reply;
    const changes = changesOf(this.#saved ?? [], reply.parts);
    if (this.#saved && changes.length === 0) return;
    const parts = reply.parts.map((part) => ({ ...part }));
    reply.cursor = this.#producer.length;
    const saving = this.#savePiece(changes) ?? this.#rewrite(isNeeded);
    if (!saving) return;
    // A reply whose conversation has been deleted is not worth its tokens.
    if (!(await saving)) this.#producer.end({ type: 'abort' });
    this.#saved = parts;
  }

  /** Gives nothing if the store takes no pieces. */
  #savePiece(changes: readonly Change[]): Promise<boolean> | undefined {
    const { conversations } = this.#conversation.context;
    const { addPiece, pieces } = conversations;
    if (!addPiece || !pieces || !offers(conversations, 'addPiece', 'save')) return undefined;
    const { id, cursor } = this.#reply;
    const piece = toPiece(cursor, changes);
    return this.#conversation.inStore((store, key) => addPiece.call(store, key, id, this.#pieces++, piece));
  }

  /** Gives nothing if the reply has grown too little for that. */
  #rewrite(isNeeded: boolean): Promise<boolean> | undefined {
    const reply = this.#reply;
    const stored = toStored(reply);
    if (!isNeeded && this.#rewritten + stored.body.length > MAX_REWRITES * stored.body.length) return undefined;
    return this.#conversation.inStore(async (store, key) => {
      const isSaved = await store.save(key, stored);
      this.#rewritten += stored.body.length;
      // This one was given up on, and may have landed after the last.
      if (reply.ending) await store.save(key, toStored(reply));
      return isSaved;
    });
  }

  async #saveLast(event: LastEvent): Promise<LastEvent> {
    const reply = this.#reply;
    const isSaved = await this.#persist(async () => {
      await this.#saving;
      reply.ending = endingOf(event);
      reply.usage = this.#producer.meter.total;
      await this.#conversation.inStore((store, key) => store.save(key, toStored(reply)));
    });
    return isSaved ? event : NOT_SAVED;
  }

  /** Tries for as long as a store may be away. */
  async #persist(save: () => Promise<void>): Promise<boolean> {
    const { limits, report } = this.#conversation.context;
    const deadline = performance.now() + limits.leaseMs;
    for (;;) {
      try {
        await save();
        return true;
      } catch (error) {
        if (performance.now() >= deadline) {
          report(new Error('A reply could not be saved', { cause: Object(error).cause }));
          return false;
        }
      }
      await new Promise((resolve) => setTimeout(resolve, SAVE_MS));
    }
  }
}
