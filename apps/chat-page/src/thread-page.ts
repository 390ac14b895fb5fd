import type { Chat } from '@rillmark/chat';
import { type Sticking, stickToBottom } from '@rillmark/core/dom';
import { fetchModelKeys } from '@rillmark/samples';
import type { Draft } from './draft.ts';
import { focusComposer } from './focus.ts';
import { recallModel, rememberModel } from './model-choice.ts';
import { Store } from './store.ts';

export type ListModels = () => Promise<readonly string[]>;

type Client = Pick<Chat, 'setModel' | 'approve' | 'deny'>;

export interface ThreadState {
  models: readonly string[];
  isAtEnd: boolean;
}

/** What the chat and the agent's page have in common: messages that scroll, a draft, a choice of model and approvals. */
export abstract class ThreadPage<State extends ThreadState = ThreadState> extends Store<State> {
  abstract readonly draft: Draft;
  readonly #client: Client;
  readonly #listModels: ListModels;
  #sticking: Sticking | undefined;

  constructor(initial: State, client: Client, listModels: ListModels = fetchModelKeys) {
    super(initial);
    this.#client = client;
    this.#listModels = listModels;
  }

  /** Takes the element that scrolls the messages. Gives the function for when the page is gone. */
  readonly mount = (thread: HTMLElement): (() => void) => {
    const sticking = stickToBottom(thread, (isAtEnd) => this.set({ isAtEnd } as Partial<State>));
    const stopDrops = this.draft.takesFiles ? this.draft.acceptDrops() : undefined;
    this.#sticking = sticking;
    this.loadModels();
    focusComposer();
    return () => {
      sticking.stop();
      stopDrops?.();
    };
  };

  readonly loadModels = async (): Promise<void> => {
    const models = await this.#listModels();
    this.set({ models } as Partial<State>);
    this.#client.setModel(recallModel(models));
  };

  readonly chooseModel = (model: string): void => {
    this.#client.setModel(model);
    rememberModel(model);
  };

  readonly approve = (id: string): void => {
    this.#client.approve(id);
    this.jumpToEnd();
  };

  /** For the approval's form, which holds the reason. */
  readonly deny = (event: Event, id: string): void => {
    event.preventDefault();
    const reason = String(new FormData(event.target as HTMLFormElement).get('reason')).trim();
    this.#client.deny(id, reason || undefined);
    this.jumpToEnd();
  };

  readonly jumpToEnd = (): void => {
    this.scrollToEnd();
    focusComposer();
  };

  protected scrollToEnd(): void {
    this.#sticking?.scrollToBottom();
  }
}
