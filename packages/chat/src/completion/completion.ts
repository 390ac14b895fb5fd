import { Client } from '../client.ts';
import { toChatError } from '../error.ts';
import { callSafely } from '../observable.ts';
import { randomId } from '../run/ids.ts';
import { Run } from '../run/run.ts';
import type { Latest } from '../stateful.ts';
import { watchComposition } from './composition.ts';
import type { Change, CompletionOptions, CompletionState } from './types.ts';

/** The server reads no more than the end of a text, so a long document need not be sent at each pause. */
const SENT_LENGTH = 2000;

/** Suggests how a text may go on, whenever its typing pauses. */
export class Completion<Model extends string = string> extends Client<
  Model,
  CompletionState<Model>,
  CompletionOptions<Model>
> {
  #text = '';
  /** Whether a suggestion for the text is yet to come. */
  #isWanted = false;
  /** Whether the request for the text has ended, also with nothing or with a failure. */
  #isAnswered = false;
  #isComposing = false;
  /** Stops the wait or the request, whichever is under way. */
  #cancel: (() => void) | undefined;
  #unwatch: (() => void) | undefined;

  constructor(options: Latest<CompletionOptions<NoInfer<Model>>> = {}) {
    super({ suggestion: '', loading: false, error: undefined, model: undefined }, options);
  }

  get suggestion(): string {
    return this.get('suggestion');
  }

  /** Takes the whole text after a change. What was suggested or asked for the text before is dropped at once. */
  readonly update = (text: string, change?: Change): void => {
    if (change && 'isComposing' in change && change.isComposing !== undefined) this.#compose(change.isComposing);
    if (text === this.#text && (this.#isWanted || this.#isAnswered)) return;
    this.clear();
    this.#text = text;
    this.#isWanted = text.trim().length >= Math.max(this.options.minLength ?? 3, 1);
    if (this.#isWanted) this.#watch();
    this.#wait();
  };

  /** Gives the text with the suggestion, which is then gone. */
  readonly accept = (): string => {
    this.#text += this.current.suggestion;
    this.clear();
    return this.#text;
  };

  /** Drops the suggestion and any error, and aborts. */
  readonly clear = (): void => {
    this.abort();
    this.#isAnswered = false;
    this.set({ suggestion: '', error: undefined });
  };

  /** Cancels the request that is due or under way, on the server too. */
  readonly abort = (): void => {
    this.#isWanted = false;
    this.#interrupt();
    if (this.isMounted) return;
    // Without a view, nothing would ever say that the page need not be watched.
    this.#unwatch?.();
    this.#unwatch = undefined;
  };

  protected override enter(): void {
    this.#watch();
  }

  protected override leave(): void {
    this.clear();
  }

  #watch(): void {
    this.#unwatch ??= watchComposition((isComposing) => this.#compose(isComposing));
  }

  #compose(isComposing: boolean): void {
    if (isComposing === this.#isComposing) return;
    this.#isComposing = isComposing;
    this.#interrupt();
    this.set({ suggestion: '' });
    this.#wait();
  }

  #interrupt(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.set({ loading: false });
  }

  #wait(): void {
    if (!this.#isWanted || this.#isComposing) return;
    const timer = setTimeout(() => this.#ask(), this.options.debounce ?? 300);
    this.#cancel = () => clearTimeout(timer);
  }

  async #ask(): Promise<void> {
    const fields = { text: this.#text.slice(-SENT_LENGTH), system: this.options.system };
    const question = this.chooseModel(this.#text, undefined).then((model) => ({
      path: '/complete',
      body: { ...fields, model },
    }));
    const run = new Run(randomId(), () => ({ ...this.options, retries: this.options.retries ?? 0 }), { question });
    const reading = new AbortController();
    this.#cancel = () => {
      reading.abort();
      // Not every server notices that a connection has closed.
      run.abort().catch(() => {});
    };
    this.set({ loading: true });
    let suggestion = '';
    const failure = await run
      .follow(reading.signal, {
        onEvent(event) {
          if (event.type === 'text-delta') suggestion += event.delta;
        },
      })
      .then(() => undefined, toChatError);
    if (reading.signal.aborted) return;
    this.#cancel = undefined;
    this.abort();
    this.#isAnswered = true;
    if (failure) return this.fail(failure);
    this.set({ suggestion });
    callSafely(() => this.options.onFinish?.(suggestion));
  }
}
