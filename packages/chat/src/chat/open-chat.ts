import type { SendOptions } from '../client.ts';
import { type ChatError, isNotFound } from '../error.ts';
import { callSafely } from '../observable.ts';
import { randomId } from '../run/ids.ts';
import { Copy } from './copy.ts';
import type { Host } from './host.ts';
import { Outbox } from './outbox.ts';
import { PageTools } from './page-tools.ts';
import { type AskOptions, prepareRun } from './prepare.ts';
import { Question } from './question.ts';
import { hearVote } from './rate.ts';
import { Reader } from './reader.ts';
import { isUnfinished, Reply } from './reply.ts';
import { listen, type Notice, tell } from './tabs.ts';
import { Title } from './title.ts';

/** One conversation while a `Chat` or an `Agent` has it open. It keeps its copy in step with the server and the other tabs. */
export class OpenChat {
  readonly copy: Copy;
  readonly reader: Reader;
  readonly title: Title;
  readonly outbox: Outbox;
  /** Whether its view has gone, or shows another conversation. */
  isLeft = false;
  readonly #pageTools: PageTools;
  readonly #host: Host;
  #stopListening: (() => void) | undefined;

  constructor(id: string, host: Host, isNew: boolean) {
    this.copy = new Copy(id, host, isNew);
    this.reader = new Reader(this.copy, host);
    this.title = new Title(this.copy, this.reader, host);
    this.outbox = new Outbox(this, host);
    this.#pageTools = new PageTools(this, host);
    this.#host = host;
    this.copy.onPublish = () => this.#pageTools.follow();
  }

  /** Whether this client has made up its id and sent nothing, so that there is nothing to fetch. */
  get isUnused(): boolean {
    const { isLoaded, tree } = this.copy;
    return isLoaded && this.#host.options().id === undefined && tree.childrenOf(undefined).length === 0;
  }

  listen(): void {
    this.#stopListening ??= listen(this);
    this.isLeft = false;
  }

  /** Stops reading, once what the user has sent is with the server. */
  leave(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.isLeft = true;
    this.#pageTools.follow();
    this.copy.queue.add(() => !this.#stopListening && this.copy.reading?.isSaved && this.reader.rest());
  }

  async load(): Promise<void> {
    const { copy, reader } = this;
    const { leaf } = copy.tree;
    this.listen();
    this.#pageTools.forget();
    if (!reader.done) this.#host.set({ status: 'restoring', error: undefined });
    try {
      await copy.queue.add(async () => {
        const { headId } = await copy.pull();
        // Text that has not reached the server stays in view, and so does what the user has chosen meanwhile.
        const now = copy.tree.leaf;
        if (!now || (now.isSaved && now.id === leaf?.id)) this.#showBranch(headId);
      });
    } catch (error) {
      if (!reader.done) reader.fail(error, () => this.load());
      return;
    }
    if (!reader.done) reader.rest();
    await this.#join();
    this.outbox.flush();
  }

  hear(notice?: Notice): void {
    const { copy } = this;
    const { tree } = copy;
    if (notice ? notice.id !== copy.remote.id : this.isUnused) return;
    if (notice?.vote) hearVote(copy, notice.vote);
    const catchUp = async (): Promise<void> => {
      const { headId, isNew } = await copy.pull();
      const move = notice?.move;
      if (move && move.from === tree.leaf?.id && (!move.to || tree.get(move.to))) this.#showBranch(move.to);
      if (isNew && (!tree.leaf || tree.branchTo(headId).includes(tree.leaf))) this.#showBranch(headId);
      this.#join();
      if (isNew) this.outbox.flush();
    };
    // The next notice tries again.
    copy.queue.add(catchUp).catch(() => {});
  }

  /** Adds a question to the branch, unless a reply is loading. Resolves when its reply has ended. */
  async send(question: Question, { model, system }: SendOptions): Promise<void> {
    const { tree } = this.copy;
    if (this.#host.state().loading || question.isEmpty) return;
    // A question that the server has refused becomes a branch, so its text is not lost.
    question.parentId = tree.leaf instanceof Question ? tree.leaf.parentId : tree.leaf?.id;
    tree.add(question);
    await this.ask(question, { model, system });
  }

  /** Asks for a reply to a question of the tree. */
  ask(question: Question, options: AskOptions): Promise<void> {
    const { copy, reader } = this;
    const { tree } = copy;
    const before = tree.leaf;
    const reply = new Reply(question.isSaved ? randomId() : question.replyId, question.id);
    reply.standIns = options.standIns;
    if (question.messages[0].error) question.renew({ error: undefined });
    tree.add(reply);
    tree.show(reply.id);
    this.listen();

    const run = prepareRun(question, reply.id, options, copy, this.#host);
    let onSettled = (): void => {};
    const settled = new Promise<void>((resolve) => {
      onSettled = resolve;
    });
    copy.queue.add(async () => {
      await settled;
      if (!reply.isSaved) return;
      this.#tellMove(reply.id);
      // The server has ended the reply before this one, and knows how.
      if (before instanceof Reply && (!before.ending || before.isEndingAssumed)) await copy.pull().catch(() => {});
    });

    return reader.read(reply, { run, onSettled }, (error) => {
      if (!error || reply.isSaved) return this.#conclude(reply, error);
      tree.remove(reply);
      if (isNotFound(error)) question.replyId = randomId();
      tree.show(question.isSaved && before && tree.get(before.id) ? before.id : tree.get(question.id)?.id);
      if (!question.isSaved) question.renew({ error });
      // Another tab has been first with its result, which is no failure.
      if (question.isResult && !question.isSaved && tree.get(question.id)?.isSaved) return;
      // By then, another tab may have cleared the conversation.
      reader.fail(error, async () => tree.get(question.id) && this.ask(question, options));
    });
  }

  /** Does what would mend the last failure, or else `otherwise`. */
  async retry(otherwise: () => Promise<void>): Promise<void> {
    const { again = otherwise, done } = this.reader;
    if (done) return;
    this.reader.rest();
    await again();
    this.outbox.flush();
  }

  async abort(): Promise<void> {
    const { copy } = this;
    const { leaf: reply, question } = copy.tree;
    if (!isUnfinished(reply)) return;
    reply.end({ finishReason: 'aborted' });
    reply.isEndingAssumed = true;
    // That id is the aborted run's.
    if (question) question.replyId = randomId();
    this.reader.rest();
    await this.#write(async () => {
      const wasSaved = reply.isSaved;
      const run = wasSaved ? (reply.run ?? copy.remote.join(reply.id, 0)) : reply.run;
      copy.isUnsure ||= !!run && !wasSaved;
      await run?.abort();
      // The reply may have got further than this client had read.
      if (run) await copy.pull().catch(() => {});
      if (reply.isSaved && !wasSaved) this.#tellMove(reply.id);
      if (question && !reply.isSaved && copy.tree.get(reply.id)) copy.takeBack(question, reply);
      this.#conclude(reply);
    });
  }

  /** Ends the branch at another turn: here, and on the server if that has the turn that is `left`. */
  moveTo(leafId: string | undefined, leftId?: string): void {
    const { copy } = this;
    const { tree } = copy;
    tree.show(leafId);
    this.reader.rest();
    this.#write(async () => {
      if (leftId && !tree.get(leftId)?.isSaved) {
        // It was sent before the conversation had arrived.
        if (!tree.leaf) this.#showBranch(copy.isLoaded ? copy.headId : (await copy.pull()).headId);
      } else {
        const headId = tree.savedReplyAt(leafId);
        await copy.remote.setHead(headId);
        this.#tellMove(headId);
      }
      this.#join();
    });
  }

  /** Deletes the conversation on the server, after all that `old` had yet to tell it. */
  replace(old: OpenChat): Promise<void> {
    const { copy } = this;
    copy.queue = old.copy.queue;
    copy.isCleared = true;
    this.listen();
    return this.#write(async () => {
      await copy.delete();
      // If this is a second try, the messages may have come back here too.
      tell({ id: copy.remote.id }, copy.tree.leaf?.isSaved ? undefined : this);
    });
  }

  /** Tells the server of what is shown already. */
  async #write(job: () => Promise<void>): Promise<void> {
    await this.copy.queue.add(job).catch((error) => this.reader.fail(error, () => this.#write(job)));
  }

  /** Reads on if the branch ends in a reply that is being written. */
  async #join(): Promise<void> {
    const { reader } = this;
    const { leaf } = this.copy.tree;
    if (reader.done) await reader.done;
    else if (!isUnfinished(leaf)) this.title.generateOnce();
    else if (this.#stopListening) await reader.read(leaf, undefined, (error) => this.#conclude(leaf, error));
  }

  /** Tells the app how a reply has ended, or why that is not known. */
  #conclude(reply: Reply, error?: ChatError): void {
    // The saved reply may have taken its place.
    const { messages, ending, pendingApproval } = (this.copy.tree.get(reply.id) as Reply | undefined) ?? reply;
    if (ending?.finishReason) {
      if (!pendingApproval)
        callSafely(() => this.#host.options().onFinish?.(messages[messages.length - 1], ending.finishReason));
      this.title.generateOnce();
      if (this.copy.tree.leaf?.id === reply.id) this.outbox.flush();
    } else if (error) {
      this.reader.fail(ending?.error ?? error, ending ? undefined : () => this.load());
    }
  }

  /** Shows the branch that the server or another tab is on. */
  #showBranch(headId: string | undefined): void {
    const { copy, reader } = this;
    copy.headId = headId;
    if (headId === copy.tree.leaf?.id && (headId || !reader.done)) return;
    copy.tree.show(headId);
    reader.rest();
  }

  #tellMove(to: string | undefined): void {
    const { copy } = this;
    tell({ id: copy.remote.id, move: { from: copy.headId, to } }, this);
    copy.headId = to;
  }
}
