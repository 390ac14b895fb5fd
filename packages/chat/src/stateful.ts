import type { ChatError } from './error.ts';
import { callSafely, type Listener, Observable } from './observable.ts';
import type { ConnectionOptions } from './run/connection.ts';

export interface BaseOptions extends ConnectionOptions {
  onError?: ((error: ChatError) => void) | undefined;
}

export interface BaseState {
  /** Whether something is being asked for or read. */
  loading: boolean;
  error: ChatError | undefined;
}

/** Options, or a function that gives the latest. Each option is read when it is needed. */
export type Latest<Options> = Options | (() => Options);

/**
 * What the kit's classes share: state, options and a life in a view. Their actions are fields, so that they work
 * unbound and a binding can pass them all on.
 */
export abstract class Stateful<State extends BaseState, Options extends BaseOptions> {
  readonly #state: Observable<State>;
  readonly #options: Latest<Options>;
  #views = 0;

  constructor(initial: State, options: Latest<Options>) {
    this.#state = new Observable(initial);
    this.#options = options;
  }

  /** All of the state, as one object that stays the same until something changes. */
  get state(): Readonly<State> {
    for (const name of Object.keys(this.current)) this.get(name as keyof State);
    return this.current;
  }

  get loading(): boolean {
    return this.get('loading');
  }

  get error(): ChatError | undefined {
    return this.get('error');
  }

  /** One value of the state, as the app reads it. */
  get<Name extends keyof State>(name: Name): State[Name] {
    this.track?.(name);
    return this.current[name];
  }

  /** Calls `listener` after changes, at most once a frame. Gives a function that stops that. */
  subscribe(listener: Listener<State>): () => void {
    return this.#state.subscribe(listener);
  }

  /** For a view that has appeared: goes on with what was left. Gives the function for when it is gone. */
  mount(): () => void {
    this.#views++;
    this.enter();
    return () => {
      this.#views--;
      // StrictMode unmounts and mounts again within one tick.
      setTimeout(() => this.isMounted || this.leave());
    };
  }

  /** A view has appeared. */
  protected abstract enter(): void;

  /** The last view is gone. */
  protected abstract leave(): void;

  /** Lets a binding see which values are read. */
  protected track?(name: keyof State): void;

  protected get isMounted(): boolean {
    return this.#views > 0;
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

  protected fail(error: ChatError, changes?: Partial<State>): void {
    this.set({ loading: false, ...changes, error } as Partial<State>);
    callSafely(() => this.options.onError?.(error));
  }
}

/** What a binding needs of the kit's classes. */
export interface Bindable<State> {
  readonly state: State;
  get<Name extends keyof State>(name: Name): State[Name];
  subscribe(listener: Listener<State>): () => void;
  mount(): () => void;
}
