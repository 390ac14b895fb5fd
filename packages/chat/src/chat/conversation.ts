import type { SendOptions } from '../client.ts';
import { type ChatError, toChatError } from '../error.ts';
import { callSafely } from '../observable.ts';
import { randomId } from '../run/ids.ts';
import type { Run } from '../run/run.ts';
import { Copy } from './copy.ts';
import type { Host } from './host.ts';
import type { Question } from './question.ts';
import { type Asking, isUnfinished, readReply } from './reading.ts';
import { Reply } from './reply.ts';
import { listen, type Notice, tell } from './tabs.ts';
import { Title } from './title.ts';

/** One conversation while a `Chat` has it open: it asks, reads, and keeps in step with the server and other tabs. */
export class Conversation {
  readonly copy: Copy;
  readonly title: Title;
  /** What would mend the last failure. */
  again: (() => Promise<void>) | undefined;
  readonly #host: Host;
  #reading: { stop: AbortController; done: Promise<void> } | undefined;
  /** Where the other tabs take this one's branch to end. */
  #toldLeafId: string | undefined;
  #stopListening: (() => void) | undefined;

  constructor(id: string, host: Host, isNew: boolean) {
    this.copy = new Copy(id, host, isNew);
    this.title = new Title(this.copy, host);
    this.#host = host;
  }

  /** Whether there is nothing to fetch, as far as this client knows. */
  get isBlank(): boolean {
    return this.copy.isLoaded && this.copy.tree.childrenOf(undefined).length === 0;
  }

  listen(): void {
    this.#stopListening ??= listen(this);
  }

  /** Stops reading, once what the user has sent is with the server. */
  leave(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.copy.queue.add(() => !this.#stopListening && this.copy.reading?.isSaved && this.#rest());
  }

  async load(): Promise<void> {
    const { copy } = this;
    const { leaf } = copy.tree;
    this.listen();
    if (!this.#reading) this.#host.set({ status: 'restoring', error: undefined });
    try {
      await copy.queue.add(async () => {
        const { headId } = await copy.pull('all');
        // Text that has not reached the server stays in view, and so does what the user has chosen meanwhile.
        const isKept = copy.tree.leaf && (!copy.tree.leaf.isSaved || copy.tree.leaf.id !== leaf?.id);
        if (isKept) this.#toldLeafId ??= headId;
        else this.#follow(headId);
      });
    } catch (error) {
      if (!this.#reading) this.#fail(toChatError(error), () => this.load());
      return;
    }
    if (!this.#reading) this.#rest();
    await this.#join();
  }

  hear(notice?: Notice): void {
    const { copy } = this;
    const { tree } = copy;
    if (notice ? notice.id !== copy.remote.id : this.isBlank) return;
    const catchUp = async (): Promise<void> => {
      const { headId, isNew } = await copy.pull('news');
      const move = notice?.move;
      if (move && move.from === tree.leaf?.id && (!move.to || tree.get(move.to))) this.#follow(move.to);
      if (isNew && (!tree.leaf || tree.branchTo(headId).includes(tree.leaf))) this.#follow(headId);
      this.#join();
    };
    // The next notice tries again.
    copy.queue.add(catchUp).catch(() => {});
  }

  /** Asks for a reply to a question of the tree. */
  ask(question: Question, options: SendOptions): Promise<void> {
    const { tree, queue } = this.copy;
    const before = tree.leaf;
    const reply = new Reply(question.isSaved ? randomId() : question.replyId, question.id);
    if (question.messages[0].error) question.renew({ error: undefined });
    tree.add(reply);
    tree.show(reply.id);
    this.listen();

    const run = this.#prepare(question, reply, options);
    let onAnswer = (): void => {};
    const answered = new Promise<void>((resolve) => {
      onAnswer = resolve;
    });
    queue.add(() => answered.then(() => reply.isSaved && this.#tellMove(reply.id)));

    return this.#read(reply, { run, onAnswer }, (error) => {
      tree.remove(reply);
      tree.show(question.isSaved && before && tree.get(before.id) ? before.id : tree.get(question.id)?.id);
      if (!question.isSaved) question.renew({ error });
      this.#fail(error, tree.get(question.id) && (() => this.ask(question, options)));
    });
  }

  async abort(): Promise<void> {
    const { copy } = this;
    const reply = copy.tree.leaf;
    if (!isUnfinished(reply)) return;
    reply.end({ finishReason: 'aborted' });
    // That id is the aborted run's.
    if (copy.tree.question) copy.tree.question.replyId = randomId();
    this.#rest();
    await this.#write(async () => {
      await (reply.isSaved ? (reply.run ?? copy.remote.join(reply.id, 0)) : reply.run)?.abort();
      if (reply.run && !reply.isSaved) {
        await copy.pull('news');
        if (reply.isSaved) this.#tellMove(reply.id);
      }
      this.#finish(reply);
    });
  }

  /** Ends the branch at another turn, here and on the server. */
  moveTo(leafId: string | undefined): void {
    const { tree, queue, remote } = this.copy;
    tree.show(leafId);
    this.#rest();
    this.#write(async () => {
      const headId = tree.savedReplyAt(leafId);
      await remote.setHead(headId);
      this.#tellMove(headId);
    });
    queue.add(() => void this.#join());
  }

  /** Deletes the conversation on the server, after all that `old` had yet to tell it. */
  replace(old: Conversation): Promise<void> {
    const { copy } = this;
    copy.queue = old.copy.queue;
    this.listen();
    return this.#write(async () => {
      await copy.remote.delete();
      tell({ id: copy.remote.id }, this);
    });
  }

  /** Tells the server of what is shown already. */
  async #write(job: () => Promise<void>): Promise<void> {
    try {
      await this.copy.queue.add(job);
    } catch (error) {
      if (this.#reading) return;
      this.#fail(toChatError(error), () => {
        this.#rest();
        return this.#write(job);
      });
    }
  }

  async #prepare(question: Question, reply: Reply, { model, system }: SendOptions): Promise<Run> {
    const { copy } = this;
    const { tree, remote } = copy;
    const { toolset, maxSteps, ...options } = this.#host.options();
    const [chosen] = await Promise.all([
      this.#host.chooseModel(question.text, model),
      copy.queue.add(async () => {
        if (!copy.isLoaded) this.#toldLeafId = (await copy.pull('all')).headId;
        if (!question.isSaved) await remote.check(question);
      }),
    ]);
    const choices = { model: chosen, system: system ?? options.system, toolset, maxSteps };
    if (question.isSaved) return remote.start('messages', reply.id, { ...choices, parentId: question.id });
    tree.move(question, tree.savedReplyAt(question.parentId));
    const { id, text, attachments, parentId } = question;
    return remote.start('messages', reply.id, { ...choices, parentId, message: { id, text, attachments } });
  }

  /** Reads on if the branch ends in a reply that is being written. */
  async #join(): Promise<void> {
    const { leaf } = this.copy.tree;
    if (this.#reading) await this.#reading.done;
    else if (isUnfinished(leaf)) await (this.#stopListening && this.#read(leaf));
    else this.title.generateOnce();
  }

  #read(reply: Reply, asking?: Asking, onRefusal?: (error: ChatError) => void): Promise<void> {
    const { copy } = this;
    const stop = new AbortController();
    copy.reading = reply;
    this.again = undefined;
    this.#host.set({ status: asking ? 'streaming' : 'resuming', loading: true, error: undefined });
    copy.publish();
    const done = readReply(reply, { copy, host: this.#host, signal: stop.signal, asking }).then((error) => {
      if (stop.signal.aborted) return;
      this.#rest();
      // The saved reply may have taken its place.
      const latest = copy.tree.get(reply.id) as Reply | undefined;
      if (!error || latest?.ending?.finishReason) this.#finish(latest ?? reply);
      else if (!reply.isSaved && onRefusal) onRefusal(error);
      else if (latest?.ending?.error) this.#fail(latest.ending.error);
      else this.#fail(error, () => this.load());
    });
    this.#reading = { stop, done };
    return done;
  }

  /** Shows the branch that the server or another tab is on. */
  #follow(leafId: string | undefined): void {
    const { tree } = this.copy;
    this.#toldLeafId = leafId;
    if (leafId === tree.leaf?.id && (leafId || !this.#reading)) return;
    tree.show(leafId);
    this.#rest();
  }

  #tellMove(to: string | undefined): void {
    tell({ id: this.copy.remote.id, move: { from: this.#toldLeafId, to } }, this);
    this.#toldLeafId = to;
  }

  #rest(): void {
    this.#reading?.stop.abort();
    this.#reading = this.copy.reading = this.again = undefined;
    this.#host.set({ status: 'idle', loading: false, error: undefined });
    this.copy.publish();
  }

  #finish({ messages, ending }: Reply): void {
    const reason = ending?.finishReason ?? 'other';
    callSafely(() => this.#host.options().onFinish?.(messages[messages.length - 1], reason));
    this.title.generateOnce();
  }

  #fail(error: ChatError, again?: () => Promise<void>): void {
    this.again = again;
    this.copy.publish();
    this.#host.fail(error, { status: 'error' });
  }
}
