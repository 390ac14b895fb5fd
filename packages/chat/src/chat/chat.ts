import { Client, type SendOptions } from '../client.ts';
import { callSafely } from '../observable.ts';
import { randomId } from '../run/ids.ts';
import type { Latest } from '../stateful.ts';
import type { Host } from './host.ts';
import { OpenChat } from './open-chat.ts';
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
  #open: OpenChat | undefined;
  /** By id, conversations that were left with a message that the server does not have. */
  readonly #unsent = new Map<string, OpenChat>();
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
    const open = this.#syncId();
    const { tree, remote } = open.copy;
    const old = tree.get(id);
    if (this.current.loading || !(old instanceof Question)) return;
    const question = old.edited(text, options.attachments, remote.fileUrl);
    if (question.isEmpty) return;
    tree.dropUnsaved(old);
    tree.add(question);
    await open.ask(question, options);
  };

  /** Asks for another reply to the branch's last question, on a new branch. */
  readonly regenerate = async ({ model, system }: SendOptions<Model> = {}): Promise<void> => {
    const open = this.#syncId();
    const { tree } = open.copy;
    const { question, leaf } = tree;
    if (this.current.loading || !question) return;
    if (leaf && leaf !== question) tree.dropUnsaved(leaf);
    await open.ask(question, { model, system });
  };

  /** Tries again what has failed: it reads on, sends again, or regenerates. */
  readonly retry = async (): Promise<void> => {
    const { reader } = this.#syncId();
    const { again = this.regenerate, done } = reader;
    if (done) return;
    reader.rest();
    await again();
  };

  /** Cancels the reply on the server, and keeps its text. Resolves when the server has agreed, or could not be told. */
  readonly abort = (): Promise<void> => this.#syncId().abort();

  /** Goes back to before the last question, and gives its text. What the server has stays, as a branch. */
  readonly revert = (): string | null => {
    const open = this.#syncId();
    const { tree } = open.copy;
    const { question } = tree;
    if (!question) return null;
    open.abort();
    tree.dropUnsaved(question);
    // An edit that was refused goes back to the message as it was.
    const original = question.isSaved ? undefined : tree.get(question.originalId);
    open.moveTo(original ? tree.endBelow(original).id : question.parentId, question.id);
    return question.text;
  };

  /** Deletes the conversation, with all of its branches and its title. The id can be used again. */
  readonly clear = (): Promise<void> => {
    const old = this.#syncId();
    old.abort();
    return this.#show(this.#create(this.current.id, true)).replace(old);
  };

  /** Shows a message at once, which is sent or taken away later. */
  readonly optimistic = (text: string, options: MessageOptions<Model> = {}): OptimisticMessage<Model> => {
    const open = this.#syncId();
    const { copy } = open;
    const shown = new Question(text, options.attachments);
    shown.renew({ optimistic: true });
    if (!shown.isEmpty) copy.staged.add(shown);
    copy.publish();
    let sent: Promise<void> | undefined;
    return {
      send: async (later) => {
        if (open === this.#syncId() && !this.current.loading && copy.staged.delete(shown)) {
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
  readonly generateTitle = (): Promise<void> => this.#syncId().title.generate();

  /** Fetches the conversation, and joins a reply that is being written. Resolves when that has ended. */
  readonly load = (): Promise<void> => this.#syncId().load();

  /** The ids of a message and its siblings, oldest first. Any message of a reply stands for all of it. */
  readonly branches = (id: string): readonly string[] => {
    const { tree } = this.#syncId().copy;
    const turn = tree.get(id);
    return turn ? tree.childrenOf(turn.parentId).map((other) => (other === turn ? id : other.messages[0].id)) : [];
  };

  /** Shows the branch through a message, unless a reply is loading. */
  readonly switchBranch = (id: string): void => {
    const open = this.#syncId();
    const { tree } = open.copy;
    const turn = tree.get(id);
    if (turn && !this.current.loading) open.moveTo(tree.endBelow(turn).id);
  };

  override get<Name extends keyof ChatState<Model>>(name: Name): ChatState<Model>[Name] {
    this.#syncId();
    return super.get(name);
  }

  protected override enter(): void {
    const open = this.#syncId();
    if (open.isUnused) open.listen();
    else open.load();
  }

  protected override leave(): void {
    this.#open?.leave();
  }

  async #send(question: Question, options: SendOptions): Promise<void> {
    const open = this.#syncId();
    const { tree } = open.copy;
    if (this.current.loading || question.isEmpty) return;
    // A question that the server has refused becomes a branch, so its text is not lost.
    question.parentId = tree.leaf instanceof Question ? tree.leaf.parentId : tree.leaf?.id;
    tree.add(question);
    await open.ask(question, options);
  }

  /** The conversation that the `id` option names. */
  #syncId(): OpenChat {
    const { id } = this.options;
    // An app may put a new conversation's id in its address, from where it comes back as the option.
    const isSame = id === this.#idOption || id === this.current.id;
    this.#idOption = id;
    if (this.#open && isSame) return this.#open;
    // This may be in the middle of a render.
    if (this.isMounted) queueMicrotask(() => this.isMounted && this.enter());
    if (this.#open?.copy.tree.leaf?.isSaved === false) this.#unsent.set(this.current.id, this.#open);
    return this.#show(this.#unsent.get(id ?? '') ?? this.#create(id ?? randomId(), id === undefined));
  }

  #show(open: OpenChat): OpenChat {
    const { copy, reader } = open;
    const { id } = copy.remote;
    this.#open?.leave();
    this.#open = open;
    this.#unsent.delete(id);
    for (const [key, left] of this.#unsent) if (left.copy.tree.leaf?.isSaved) this.#unsent.delete(key);
    const status = reader.done ? 'streaming' : copy.isLoaded ? 'idle' : 'restoring';
    this.set({ ...EMPTY, id, status, loading: !!reader.done });
    copy.publish();
    return open;
  }

  #create(id: string, isNew: boolean): OpenChat {
    const isShown = (): boolean => this.#open === open;
    const host: Host = {
      options: () => (isShown() ? this.options : { ...this.options, ...SILENT }) as ChatOptions,
      state: () => this.current,
      model: () => this.model,
      set: (changes) => isShown() && this.set(changes as Partial<ChatState<Model>>),
      fail: (error, changes) => {
        if (isShown()) this.fail(error, changes as Partial<ChatState<Model>>);
        else if (this.#unsent.get(id) === open) callSafely(() => this.options.onError?.(error));
      },
      chooseModel: (prompt, own) => this.chooseModel(prompt, own as Model | undefined),
    };
    const open = new OpenChat(id, host, isNew);
    return open;
  }
}

/** A conversation that is no longer shown only finishes what it was sending. */
const SILENT = { onFinish: undefined, onToolCall: undefined, autoTitle: false };
