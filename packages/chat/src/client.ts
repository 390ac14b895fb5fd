import type { ChatError } from './error.ts';
import { callSafely, type Listener, Observable } from './observable.ts';
import type { ModelRouter } from './routing.ts';
import type { ConnectionOptions } from './run/connection.ts';

export interface ClientOptions<Model extends string> extends ConnectionOptions {
  /** One of the server's keys. Default: the server's first model. */
  model?: Model | undefined;
  /** Chooses the model for each prompt that names none. */
  routeModel?: ModelRouter<Model> | undefined;
  /** The key of one of the server's system prompts, or a prompt of your own if the server allows that. */
  system?: string | undefined;
  onError?: ((error: ChatError) => void) | undefined;
}

export interface ClientState<Model extends string> {
  /** Whether an answer is being asked for or read. */
  loading: boolean;
  error: ChatError | undefined;
  /** The model of the next send, unless that names or routes to another. */
  model: Model | undefined;
}

/** Options, or a function that gives the latest. Each option is read when it is needed. */
export type Latest<Options> = Options | (() => Options);

/**
 * What the kit's classes share: state, options and the choice of a model. Their actions are fields, so that they work
 * unbound and a binding can pass them all on.
 */
export abstract class Client<
  Model extends string,
  State extends ClientState<Model>,
  Options extends ClientOptions<Model>,
> {
  readonly #state: Observable<State>;
  readonly #options: Latest<Options>;
  /** The `model` option when it was last looked at. */
  #modelOption: Model | undefined;

  constructor(initial: State, options: Latest<Options>) {
    this.#state = new Observable(initial);
    this.#options = options;
  }

  /** All of the state, as one object that stays the same until something changes. */
  get state(): Readonly<State> {
    this.#followModelOption();
    return this.#state.current;
  }

  get loading(): boolean {
    return this.get('loading');
  }

  get error(): ChatError | undefined {
    return this.get('error');
  }

  get model(): Model | undefined {
    return this.get('model');
  }

  set model(model: Model | undefined) {
    this.setModel(model);
  }

  /** Sets the model of later sends. It holds until the `model` option changes. */
  readonly setModel = (model: Model | undefined): void => {
    this.#followModelOption();
    this.set({ model } as Partial<State>);
  };

  /** Calls `listener` after changes, at most once a frame. Gives a function that stops that. */
  subscribe(listener: Listener<State>): () => void {
    return this.#state.subscribe(listener);
  }

  /** For a view that has appeared: goes on with an answer that was left. Gives the function for when it is gone. */
  abstract mount(): () => void;

  /** One value of the state, as the app reads it. A binding may track this. */
  get<Name extends keyof State>(name: Name): State[Name] {
    if (name === 'model') this.#followModelOption();
    return this.current[name];
  }

  protected get current(): State {
    return this.#state.current;
  }

  protected get options(): Options {
    return typeof this.#options === 'function' ? this.#options() : this.#options;
  }

  protected set(changes: Partial<State>): void {
    this.#state.set(changes);
  }

  protected fail(error: ChatError, changes: Partial<State>): void {
    this.set({ ...changes, error, loading: false });
    callSafely(() => this.options.onError?.(error));
  }

  protected async chooseModel(prompt: string, own: Model | undefined): Promise<Model | undefined> {
    this.#followModelOption();
    const { model } = this.current;
    return own ?? (await this.options.routeModel?.(prompt)) ?? model;
  }

  #followModelOption(): void {
    const { model } = this.options;
    if (model === this.#modelOption) return;
    this.#modelOption = model;
    this.set({ model } as Partial<State>);
  }
}

/** What a binding needs of a client. */
export interface Bindable<State> {
  readonly state: State;
  get<Name extends keyof State>(name: Name): State[Name];
  subscribe(listener: Listener<State>): () => void;
  mount(): () => void;
}
