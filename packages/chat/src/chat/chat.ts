import { Client, type SendOptions } from '../client.ts';
import type { Rating } from '../run/events.ts';
import type { Latest } from '../stateful.ts';
import { decide } from './decide.ts';
import { EMPTY, OpenChats } from './open-chats.ts';
import { Question } from './question.ts';
import { rate } from './rate.ts';
import { Reply } from './reply.ts';
import type { ChatMessage, ChatOptions, ChatState, MessageOptions, OptimisticMessage } from './types.ts';

/** A conversation that the server keeps, as a tree of messages of which one branch is shown. */
export class Chat<Model extends string = string> extends Client<Model, ChatState<Model>, ChatOptions<Model>> {
  readonly #chats = new OpenChats(
    {
      route: 'messages',
      options: () => this.options as ChatOptions,
      state: () => this.current,
      model: () => this.model,
      set: (changes) => this.set(changes as Partial<ChatState<Model>>),
      fail: (error, changes) => this.fail(error, changes as Partial<ChatState<Model>>),
      chooseModel: (prompt, own) => this.chooseModel(prompt, own as Model | undefined),
    },
    () => this.isMounted,
  );

  constructor(options: Latest<ChatOptions<NoInfer<Model>>> = {}) {
    super({ ...EMPTY, model: undefined }, options);
  }

  get id(): string {
    return this.get('id');
  }

  get messages(): readonly ChatMessage[] {
    return this.get('messages');
  }

  get status(): ChatState['status'] {
    return this.get('status');
  }

  get hasOptimistic(): boolean {
    return this.get('hasOptimistic');
  }

  get title(): string | undefined {
    return this.get('title');
  }

  get titleLoading(): boolean {
    return this.get('titleLoading');
  }

  get pendingApproval(): ChatState['pendingApproval'] {
    return this.get('pendingApproval');
  }

  get queue(): ChatState['queue'] {
    return this.get('queue');
  }

  /** Adds a message to the branch, unless a reply is loading. Resolves when its reply has ended, however it ended. */
  readonly send = (text: string, options: MessageOptions<Model> = {}): Promise<void> =>
    this.#chats.sync().send(new Question(text, options.attachments), options);

  /** Sends a message when the reply has ended, or at once if there is none. After a failure it waits. */
  readonly enqueue = (text: string, options: MessageOptions<Model> = {}): void =>
    this.#chats.sync().outbox.add(text, options);

  /** Takes a message out of the queue. */
  readonly dequeue = (id: string): void => this.#chats.sync().outbox.remove(id);

  /** Lets the pending call run. Resolves as `send` does. */
  readonly approve = (id: string): Promise<void> => decide(this.#chats.sync(), { id, approved: true, reason: '' });

  /** Tells the model that the pending call was not allowed, and why. Resolves as `send` does. */
  readonly deny = (id: string, reason = ''): Promise<void> =>
    decide(this.#chats.sync(), { id, approved: false, reason });

  /** Stores a vote on the reply that has this message. `undefined` takes it back. */
  readonly rate = (id: string, rating: Rating | undefined): Promise<void> => rate(this.#chats.sync(), id, rating);

  /** Sends another version of a user's message, on a new branch. It keeps its attachments, unless others are given. */
  readonly edit = async (id: string, text: string, options: MessageOptions<Model> = {}): Promise<void> => {
    const open = this.#chats.sync();
    const { tree, remote } = open.copy;
    const old = tree.get(id);
    if (this.current.loading || !(old instanceof Question) || old.isDecision) return;
    const question = old.edited(text, options.attachments, remote.fileUrl);
    if (question.isEmpty) return;
    tree.dropUnsaved(old);
    tree.add(question);
    await open.ask(question, { model: options.model, system: options.system });
  };

  /** Asks for another reply to the branch's last question, on a new branch. */
  readonly regenerate = async ({ model, system }: SendOptions<Model> = {}): Promise<void> => {
    const open = this.#chats.sync();
    const { tree } = open.copy;
    const { asked: question, leaf } = tree;
    if (this.current.loading || !question) return;
    if (leaf && leaf !== question) tree.dropUnsaved(leaf);
    await open.ask(question, { model, system });
  };

  /** Goes on with a reply that was cut off. The longer reply takes its place, on a new branch. */
  readonly continue = async ({ model, system }: SendOptions<Model> = {}): Promise<void> => {
    const open = this.#chats.sync();
    const { question, leaf: cutOff } = open.copy.tree;
    if (this.current.loading || !question || !(cutOff instanceof Reply) || !cutOff.isCutOff) return;
    const standIns = cutOff.messages;
    await open.ask(question, { model: model ?? standIns[0].model, system, cutOff, standIns });
  };

  /** Tries again what has failed: it reads on, sends again, or regenerates. What follows a decision goes on instead. */
  readonly retry = (): Promise<void> => {
    const open = this.#chats.sync();
    const { question, leaf } = open.copy.tree;
    // A new reply would not know that the approved call has run.
    return open.retry(question?.isDecision && leaf instanceof Reply && leaf.isCutOff ? this.continue : this.regenerate);
  };

  /** Cancels the reply on the server, and keeps its text. Resolves when the server has agreed, or could not be told. */
  readonly abort = (): Promise<void> => this.#chats.sync().abort();

  /** Goes back to before the last question, and gives its text. What the server has stays, as a branch. */
  readonly revert = (): string | null => {
    const open = this.#chats.sync();
    const { tree } = open.copy;
    const question = tree.asked;
    if (!question) return null;
    open.abort();
    tree.dropUnsaved(question);
    // An edit that was refused goes back to the message as it was.
    const original = question.isSaved ? undefined : tree.get(question.originalId);
    open.moveTo(original ? tree.endBelow(original).id : question.parentId, question.id);
    return question.text;
  };

  /** Deletes the conversation, with all of its branches and its title. The id can be used again. */
  readonly clear = (): Promise<void> => this.#chats.clear();

  /** Shows a message at once, which is sent or taken away later. */
  readonly optimistic = (text: string, options: MessageOptions<Model> = {}): OptimisticMessage<Model> => {
    const open = this.#chats.sync();
    const { copy } = open;
    const shown = new Question(text, options.attachments);
    shown.renew({ optimistic: true });
    if (!shown.isEmpty) copy.staged.add(shown);
    copy.publish();
    let sent: Promise<void> | undefined;
    return {
      send: async (later) => {
        if (open === this.#chats.sync() && !this.current.loading && copy.staged.delete(shown)) {
          const all = { ...options, ...later };
          sent = open.send(new Question(text, all.attachments, shown.id), all);
          copy.publish();
        }
        await sent;
      },
      cancel: () => void (copy.staged.delete(shown) && copy.publish()),
    };
  };

  /** Makes a new title from the branch's first six messages. */
  readonly generateTitle = (): Promise<void> => this.#chats.sync().title.generate();

  /** Fetches the conversation, and joins a reply that is being written. Resolves when that has ended. */
  readonly load = (): Promise<void> => this.#chats.sync().load();

  /** The ids of a message and its siblings, oldest first. Any message of a reply stands for all of it. */
  readonly branches = (id: string): readonly string[] => {
    const { tree } = this.#chats.sync().copy;
    const turn = tree.get(id);
    if (!turn) return [];
    const { versions, own } = tree.versionsOf(turn);
    return versions.map((other) => (other === own ? id : other.messages[0].id));
  };

  /** Shows the branch through a message, unless a reply is loading. */
  readonly switchBranch = (id: string): void => {
    const open = this.#chats.sync();
    const { tree } = open.copy;
    const turn = tree.get(id);
    if (turn && !this.current.loading) open.moveTo(tree.endBelow(turn).id);
  };

  override get<Name extends keyof ChatState<Model>>(name: Name): ChatState<Model>[Name] {
    this.#chats.sync();
    return super.get(name);
  }

  protected override enter(): void {
    this.#chats.enter();
  }

  protected override leave(): void {
    this.#chats.leave();
  }
}
