import { Client, type SendOptions } from '../client.ts';
import { randomId } from '../run/ids.ts';
import type { Latest } from '../stateful.ts';
import { Conversation } from './conversation.ts';
import type { Host } from './host.ts';
import { Question } from './question.ts';
import type { ChatMessage, ChatOptions, ChatState, MessageOptions, OptimisticMessage } from './types.ts';

const EMPTY = {
  messages: [],
  loading: false,
  error: undefined,
  hasOptimistic: false,
  title: undefined,
  titleLoading: false,
} as const;

/** A conversation that the server keeps, as a tree of messages of which one branch is shown. */
export class Chat<Model extends string = string> extends Client<Model, ChatState<Model>, ChatOptions<Model>> {
  #open: Conversation | undefined;
  /** The `id` option when it was last looked at. */
  #idOption: string | undefined;

  constructor(options: Latest<ChatOptions<NoInfer<Model>>> = {}) {
    super({ ...EMPTY, id: '', status: 'idle', model: undefined }, options);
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

  /** Adds a message to the branch, unless a reply is loading. Resolves when its reply has ended, however it ended. */
  readonly send = (text: string, options: MessageOptions<Model> = {}): Promise<void> =>
    this.#send(new Question(text, options.attachments), options);

  /** Sends another version of a user's message, on a new branch. It keeps its attachments, unless others are given. */
  readonly edit = async (id: string, text: string, options: MessageOptions<Model> = {}): Promise<void> => {
    const conversation = this.#follow();
    const { tree, remote } = conversation.copy;
    const old = tree.get(id);
    if (this.current.loading || !(old instanceof Question)) return;
    const question = old.edited(text, options.attachments, remote.fileUrl);
    if (question.isEmpty) return;
    tree.dropUnsaved(old);
    tree.add(question);
    await conversation.ask(question, options);
  };

  /** Asks for another reply to the branch's last question, on a new branch. */
  readonly regenerate = async ({ model, system }: SendOptions<Model> = {}): Promise<void> => {
    const conversation = this.#follow();
    const { tree } = conversation.copy;
    const { question, leaf } = tree;
    if (this.current.loading || !question) return;
    if (leaf && leaf !== question) tree.dropUnsaved(leaf);
    await conversation.ask(question, { model, system });
  };

  /** Tries again what has failed: it reads on, sends again, or regenerates. */
  readonly retry = (): Promise<void> => (this.#follow().again ?? this.regenerate)();

  /** Cancels the reply on the server, and keeps its text. Resolves when the server has agreed, or could not be told. */
  readonly abort = (): Promise<void> => this.#follow().abort();

  /** Goes back to before the last question, and gives its text. What the server has stays, as a branch. */
  readonly revert = (): string | null => {
    const conversation = this.#follow();
    const { tree } = conversation.copy;
    const { question } = tree;
    if (!question) return null;
    conversation.abort();
    tree.dropUnsaved(question);
    // An edit that was refused goes back to the message as it was.
    const original = question.isSaved ? undefined : tree.get(question.originalId);
    conversation.moveTo(original ? tree.endBelow(original).id : question.parentId);
    return question.text;
  };

  /** Deletes the conversation, with all of its branches and its title. The id can be used again. */
  readonly clear = (): Promise<void> => {
    const old = this.#follow();
    old.abort();
    return this.#show(this.current.id, true).replace(old);
  };

  /** Shows a message at once, which is sent or taken away later. */
  readonly optimistic = (text: string, options: MessageOptions<Model> = {}): OptimisticMessage<Model> => {
    const conversation = this.#follow();
    const { copy } = conversation;
    const shown = new Question(text, options.attachments);
    shown.renew({ optimistic: true });
    if (!shown.isEmpty) copy.staged.add(shown);
    copy.publish();
    let sent: Promise<void> | undefined;
    return {
      send: async (later) => {
        if (conversation === this.#follow() && !this.current.loading && copy.staged.delete(shown)) {
          const all = { ...options, ...later };
          sent = this.#send(new Question(text, all.attachments, shown.id), all);
          copy.publish();
        }
        await sent;
      },
      cancel: () => void (copy.staged.delete(shown) && copy.publish()),
    };
  };

  /** Makes a new title from the branch's first six messages. */
  readonly generateTitle = (): Promise<void> => this.#follow().title.generate();

  /** Fetches the conversation, and joins a reply that is being written. Resolves when that has ended. */
  readonly load = (): Promise<void> => this.#follow().load();

  /** The ids of a message and its siblings, oldest first. Any message of a reply stands for all of it. */
  readonly branches = (id: string): readonly string[] => {
    const { tree } = this.#follow().copy;
    const turn = tree.get(id);
    return turn ? tree.childrenOf(turn.parentId).map((other) => (other === turn ? id : other.messages[0].id)) : [];
  };

  /** Shows the branch through a message, unless a reply is loading. */
  readonly switchBranch = (id: string): void => {
    const conversation = this.#follow();
    const { tree } = conversation.copy;
    const turn = tree.get(id);
    if (turn && !this.current.loading) conversation.moveTo(tree.endBelow(turn).id);
  };

  override get<Name extends keyof ChatState<Model>>(name: Name): ChatState<Model>[Name] {
    this.#follow();
    return super.get(name);
  }

  protected override enter(): void {
    const conversation = this.#follow();
    if (conversation.isBlank) conversation.listen();
    else conversation.load();
  }

  protected override leave(): void {
    this.#open?.leave();
  }

  async #send(question: Question, options: SendOptions): Promise<void> {
    const conversation = this.#follow();
    const { tree } = conversation.copy;
    if (this.current.loading || question.isEmpty) return;
    // A question that the server has refused becomes a branch, so its text is not lost.
    question.parentId = tree.leaf instanceof Question ? tree.leaf.parentId : tree.leaf?.id;
    tree.add(question);
    await conversation.ask(question, options);
  }

  /** The conversation that the `id` option names. */
  #follow(): Conversation {
    const { id } = this.options;
    // An app may put a new conversation's id in its address, from where it comes back as the option.
    const isSame = id === this.#idOption || id === this.current.id;
    this.#idOption = id;
    if (this.#open && isSame) return this.#open;
    // This may be in the middle of a render.
    if (this.isMounted) queueMicrotask(() => this.isMounted && this.enter());
    return this.#show(id ?? randomId(), id === undefined);
  }

  #show(id: string, isNew: boolean): Conversation {
    const isShown = (): boolean => this.#open === conversation;
    const host: Host = {
      options: () => (isShown() ? this.options : { ...this.options, ...SILENT }) as ChatOptions,
      state: () => this.current,
      set: (changes) => isShown() && this.set(changes as Partial<ChatState<Model>>),
      fail: (error, changes) => isShown() && this.fail(error, changes as Partial<ChatState<Model>>),
      chooseModel: (prompt, own) => this.chooseModel(prompt, own as Model | undefined),
    };
    const conversation = new Conversation(id, host, isNew);
    this.#open?.leave();
    this.#open = conversation;
    this.set({ ...EMPTY, id, status: isNew ? 'idle' : 'restoring' });
    return conversation;
  }
}

/** A conversation that is no longer shown only finishes what it was sending. */
const SILENT = { onFinish: undefined, onToolCall: undefined, autoTitle: false };
