import { decide } from '../chat/decide.ts';
import type { Host } from '../chat/host.ts';
import type { OpenChat } from '../chat/open-chat.ts';
import { EMPTY, OpenChats } from '../chat/open-chats.ts';
import { Question } from '../chat/question.ts';
import { rate } from '../chat/rate.ts';
import { Reply } from '../chat/reply.ts';
import type { ChatMessage, ChatOptions, ChatState } from '../chat/types.ts';
import { Client, type SendOptions } from '../client.ts';
import { callSafely } from '../observable.ts';
import type { PendingApproval, Rating } from '../run/events.ts';
import type { Latest } from '../stateful.ts';
import { placeLast } from './place.ts';
import { stop } from './stop.ts';
import type { AgentOptions, AgentState } from './types.ts';

/** A conversation with one of the server's agents, which may pause for the user's approval. */
export class Agent<Model extends string = string> extends Client<Model, AgentState<Model>, AgentOptions<Model>> {
  /** The conversation as a chat would have it. The agent's own state follows from that. */
  #chat: ChatState = { ...EMPTY, model: undefined };
  readonly #chats = new OpenChats(this.#host(), () => this.isMounted);

  constructor(options: Latest<AgentOptions<NoInfer<Model>>> = {}) {
    const { id, messages, loading, error } = EMPTY;
    const unset = { model: undefined, currentNode: undefined, pendingApproval: undefined };
    super({ id, messages, loading, error, status: 'idle', ...unset }, options);
  }

  get id(): string {
    return this.get('id');
  }

  get messages(): readonly ChatMessage[] {
    return this.get('messages');
  }

  get status(): AgentState['status'] {
    return this.get('status');
  }

  get currentNode(): string | undefined {
    return this.get('currentNode');
  }

  get pendingApproval(): PendingApproval | undefined {
    return this.get('pendingApproval');
  }

  /** Starts the graph, unless it is running, and drops a pending approval. Resolves when it has ended or paused. */
  readonly send = (text: string, { model, system }: SendOptions<Model> = {}): Promise<void> =>
    this.#chats.sync().send(new Question(text), { model, system });

  /** Cancels the run on the server, with any agents inside its tools, and keeps its text. Denies a pending approval. */
  readonly stop = (): Promise<void> => stop(this.#chats.sync());

  /** Lets the node, or its tool, run. Resolves as `send` does. */
  readonly approve = (id: string): Promise<void> => decide(this.#chats.sync(), { id, approved: true, reason: '' });

  /** Ends the run without the node. The models read `reason` at the next message. */
  readonly deny = (id: string, reason = ''): Promise<void> =>
    decide(this.#chats.sync(), { id, approved: false, reason });

  /** Stores a vote on the reply that has this message. `undefined` takes it back. */
  readonly rate = (id: string, rating: Rating | undefined): Promise<void> => rate(this.#chats.sync(), id, rating);

  /** Tries again what has failed: it reads on, sends again, or starts the graph anew for the last message. */
  readonly retry = (): Promise<void> => {
    const open = this.#chats.sync();
    return open.retry(() => this.#startAnew(open));
  };

  /** Fetches the conversation, and joins the agent if it is running. Resolves when that has ended or paused. */
  readonly load = (): Promise<void> => this.#chats.sync().load();

  override get<Name extends keyof AgentState<Model>>(name: Name): AgentState<Model>[Name] {
    this.#chats.sync();
    return super.get(name);
  }

  protected override enter(): void {
    this.#chats.enter();
  }

  protected override leave(): void {
    this.#chats.leave();
  }

  /** An approval is used once, so a node that has failed after one has to be asked for again. */
  async #startAnew(open: OpenChat): Promise<void> {
    const { tree } = open.copy;
    const { leaf } = tree;
    // Running the nodes again would repeat their effects.
    if (leaf instanceof Reply && !leaf.ending?.error && !leaf.isApprovalRefused) return;
    if (tree.asked) await open.ask(tree.asked, {});
  }

  #host(): Host {
    const onFinish: ChatOptions['onFinish'] = (last, reason) => {
      const { messages } = this.current;
      const isDenied = messages.at(-1)?.approval?.approved === false;
      const said = messages.findLast(({ approval }) => !approval);
      this.options.onFinish?.(said?.nodeId ? said : last, isDenied ? 'aborted' : reason);
    };
    return {
      route: 'agent',
      place: placeLast,
      options: () => ({ ...this.options, onFinish }) as ChatOptions,
      state: () => this.#chat,
      model: () => this.model,
      chooseModel: (prompt, own) => this.chooseModel(prompt, own as Model | undefined),
      set: (changes) => this.#follow(changes),
      fail: (error, changes) => {
        this.#follow({ loading: false, ...changes, error });
        callSafely(() => this.options.onError?.(error));
      },
    };
  }

  #follow(changes: Partial<ChatState>): void {
    const before = this.#chat;
    this.#chat = { ...before, ...changes };
    const { id, messages, loading, error } = this.#chat;
    const leaf = this.#chats.shown?.copy.tree.leaf;
    const reply = leaf instanceof Reply ? leaf : undefined;
    const pause = loading ? undefined : reply?.pendingApproval;
    const pendingApproval = pause?.isForPage ? undefined : (pause as PendingApproval | undefined);
    this.set({
      id,
      loading,
      error,
      messages: messages === before.messages ? this.current.messages : messages.filter(isWorthShowing),
      status: loading ? 'running' : pendingApproval ? 'awaiting-approval' : error ? 'error' : 'idle',
      currentNode: loading && !reply?.ending ? reply?.currentNode : undefined,
      pendingApproval,
    });
  }
}

/** A reply in which no node has run, as after a denial, has only an empty row. */
function isWorthShowing({ role, nodeId, content, error }: ChatMessage): boolean {
  return role !== 'assistant' || !!(nodeId || content || error);
}
