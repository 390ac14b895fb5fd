import type { Chat } from '@rillmark/chat';
import { type Sticking, stickToBottom } from '@rillmark/core/dom';
import { fetchModelKeys } from '@rillmark/samples';
import type { Draft } from './draft.ts';
import { focusComposer } from './focus.ts';
import { recallModel, rememberModel } from './model-choice.ts';
import { Store } from './store.ts';

export type ListModels = () => Promise<readonly string[]>;

export interface ThreadState {
  models: readonly string[];
  isAtEnd: boolean;
}

/** What the chat and the agent's page have in common: messages that scroll, a draft and a choice of model. */
export abstract class ThreadPage<State extends ThreadState = ThreadState> extends Store<State> {
  abstract readonly draft: Draft;
  readonly #setModel: Chat['setModel'];
  readonly #listModels: ListModels;
  #sticking: Sticking | undefined;

  constructor(initial: State, setModel: Chat['setModel'], listModels: ListModels = fetchModelKeys) {
    super(initial);
    this.#setModel = setModel;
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
    this.#setModel(recallModel(models));
  };

  readonly chooseModel = (model: string): void => {
    this.#setModel(model);
    rememberModel(model);
  };

  readonly jumpToEnd = (): void => {
    this.scrollToEnd();
    focusComposer();
  };

  protected scrollToEnd(): void {
    this.#sticking?.scrollToBottom();
  }
}
