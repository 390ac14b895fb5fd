import { ChatError } from '../error.ts';
import { Queue } from '../queue.ts';
import type { Pause, Rating } from '../run/events.ts';
import type { Host } from './host.ts';
import type { Question } from './question.ts';
import { Remote } from './remote.ts';
import { Reply } from './reply.ts';
import { Tree } from './tree.ts';
import type { ChatMessage, QueuedMessage } from './types.ts';

/** A client's copy of a conversation: what it has, how it gets more, and what it shows. */
export class Copy {
  readonly tree: Tree = new Tree();
  readonly remote: Remote;
  /** All requests wait their turn here, so that none sees the server halfway through another. */
  queue: Queue = new Queue();
  /** Whether it has had all that the server has, at some time. */
  isLoaded: boolean;
  /** Whether a request was aborted that the server may have taken. */
  isUnsure = false;
  /** Whether it has been cleared here, and not yet on the server. */
  isCleared = false;
  /** Where the server and the other tabs take the branch to end. */
  headId: string | undefined;
  /** Optimistic messages, which follow the branch. */
  readonly staged: Set<Question> = new Set();
  /** Messages that wait for the reply's end. */
  queued: readonly QueuedMessage[] = [];
  /** The votes that the server is known to have, by their reply. */
  readonly votes: Map<string, Rating | undefined> = new Map();
  /** Is called after each change of what is shown. */
  onPublish: (() => void) | undefined;
  /** The reply whose run is being read. */
  reading: Reply | undefined;
  readonly #host: Host;
  /** The server's messages up to this one are here, and will not change. */
  #after: string | undefined;

  constructor(id: string, host: Host, isNew: boolean) {
    this.remote = new Remote(id, host.options);
    this.#host = host;
    this.isLoaded = isNew;
  }

  /** What the branch has paused for, unless that has been answered. */
  get pause(): Pause | undefined {
    const leaf = this.reading ? undefined : this.tree.leaf;
    if (!(leaf instanceof Reply) || !leaf.pendingApproval) return undefined;
    return this.tree.childrenOf(leaf.id).some(({ isSaved }) => isSaved) ? undefined : leaf.pendingApproval;
  }

  publish(): void {
    const messages: ChatMessage[] = this.tree.messages;
    for (const question of this.staged) messages.push(...question.messages);
    const before = this.#host.state().messages;
    // From the end, where the changes are.
    const isSame = messages.length === before.length && !messages.findLast((message, at) => message !== before[at]);
    const { pause } = this;
    this.#host.set({
      messages: isSame ? before : messages,
      hasOptimistic: this.staged.size > 0,
      pendingApproval: pause?.isForPage ? undefined : pause,
      queue: this.queued,
    });
    this.onPublish?.();
  }

  /** Fetches what may have changed. Gives the end of the server's branch, and whether that was unknown here. */
  async pull(): Promise<{ headId: string | undefined; isNew: boolean }> {
    const { tree, remote } = this;
    const snapshot = await remote.read(this.#after);
    const { headId, title } = snapshot;
    const isNew = !tree.get(headId);
    const early = this.isLoaded ? [] : tree.childrenOf(undefined);
    tree.merge(snapshot, remote.locate, this.reading);
    // What was sent before the conversation had arrived was meant to follow it.
    for (const question of early) tree.move(question, headId);
    if (!this.isLoaded) this.headId = headId;
    // The reply that is being read has not been taken in, and may be needed from here later.
    if (!snapshot.messages.some(({ id }) => id === this.reading?.id)) this.#after = snapshot.after;
    this.isLoaded = true;
    // A clearing that has failed must not strike later, at what has come back or been added since.
    this.isUnsure = this.isCleared = false;
    if (!this.#host.state().titleLoading) this.#host.set({ title });
    this.publish();
    return { headId, isNew };
  }

  /** Shows that a request was aborted before it had reached the server. */
  takeBack(question: Question, reply: Reply): void {
    const { tree } = this;
    const error = new ChatError('interrupted', 'This message was not sent', { reason: 'not-sent' });
    if (!question.isSaved) question.renew({ error });
    // A regeneration that has not happened leaves no branch.
    const isUndone = question.isSaved && tree.leaf === reply;
    if (isUndone) tree.remove(reply);
    tree.show((isUndone ? tree.endBelow(question) : tree.leaf)?.id);
    this.publish();
  }

  async delete(): Promise<void> {
    await this.remote.delete();
    this.isCleared = false;
  }
}
