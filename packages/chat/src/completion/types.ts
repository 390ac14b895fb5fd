import type { ClientOptions, ClientState } from '../client.ts';

/** The options of `Completion` and `useCompletion`. A failed request is not repeated, unless you set `retries`. */
export interface CompletionOptions<Model extends string = string> extends ClientOptions<Model> {
  /** How many milliseconds the typing must pause for. Default 300. */
  debounce?: number | undefined;
  /** Nothing is asked for a text shorter than this, without the white space around it. Default 3. */
  minLength?: number | undefined;
  /** Called with each suggestion that arrives in time. It may be empty. */
  onFinish?: ((suggestion: string) => void) | undefined;
}

/** What a `Completion` has for its text. */
export interface CompletionState<Model extends string = string> extends ClientState<Model> {
  /** One line of plain text, to follow the text of the last `update`. Empty if there is none. */
  suggestion: string;
}

/** The event that changed a text, or whether an input method is at work on it. */
export type Change = Event | { isComposing?: boolean | undefined };

export interface CompletionActions<Model extends string> {
  update(text: string, change?: Change): void;
  accept(): string;
  clear(): void;
  abort(): void;
  setModel(model: Model | undefined): void;
}
