import type { ModelRouter } from './routing.ts';
import { type BaseOptions, type BaseState, Stateful } from './stateful.ts';

export interface ClientOptions<Model extends string> extends BaseOptions {
  /** One of the server's keys. Default: the server's first model. */
  model?: Model | undefined;
  /** Chooses the model for each prompt that names none. */
  routeModel?: ModelRouter<Model> | undefined;
  /** The key of one of the server's system prompts, or a prompt of your own if the server allows that. */
  system?: string | undefined;
}

export interface ClientState<Model extends string> extends BaseState {
  /** The model of the next send, unless that names or routes to another. */
  model: Model | undefined;
}

/** What one send may choose for itself. */
export interface SendOptions<Model extends string = string> {
  model?: Model | undefined;
  system?: string | undefined;
}

/** A class that asks a model, and so has to choose one. */
export abstract class Client<
  Model extends string,
  State extends ClientState<Model>,
  Options extends ClientOptions<Model>,
> extends Stateful<State, Options> {
  /** The `model` option when it was last looked at. */
  #modelOption: Model | undefined;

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

  override get<Name extends keyof State>(name: Name): State[Name] {
    if (name === 'model') this.#followModelOption();
    return super.get(name);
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
