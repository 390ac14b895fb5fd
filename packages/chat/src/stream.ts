import { Client, type SendOptions } from './client.ts';
import { Deltas } from './deltas.ts';
import { toChatError } from './error.ts';
import { recallRun, rememberRun } from './last-run.ts';
import { callSafely } from './observable.ts';
import type { FinishReason, RunEvent } from './run/events.ts';
import { isId, randomId } from './run/ids.ts';
import { Run } from './run/run.ts';
import type { Latest } from './stateful.ts';
import { followExtras } from './stream-extras.ts';
import type { StreamOptions, StreamState } from './stream-types.ts';

const IDLE = {
  text: '',
  source: undefined,
  citations: undefined,
  attachments: undefined,
  data: undefined,
  usage: undefined,
  status: 'idle',
  loading: false,
  canResume: false,
  error: undefined,
  finishReason: undefined,
  waiting: undefined,
  runId: undefined,
} as const;

const AT_REST = { loading: false, waiting: undefined } as const;

interface Answer {
  run: Run;
  deltas: Deltas;
  extrasOf: ReturnType<typeof followExtras>;
  /** Whether it is known only from before a reload, and the server has not confirmed it yet. */
  isRecalled: boolean;
}

/** One answer at a time. It reconnects by itself, and can be stopped, resumed and aborted. */
export class Stream<Model extends string = string> extends Client<Model, StreamState<Model>, StreamOptions<Model>> {
  #answer: Answer | undefined;
  #reading: AbortController | undefined;
  #wasLeftReading = false;

  constructor(options: Latest<StreamOptions<NoInfer<Model>>> = {}) {
    super({ ...IDLE, model: undefined }, options);
  }

  get text(): string {
    return this.get('text');
  }

  get source(): AsyncIterable<string> | undefined {
    return this.get('source');
  }

  get citations(): StreamState['citations'] {
    return this.get('citations');
  }

  get attachments(): StreamState['attachments'] {
    return this.get('attachments');
  }

  get data(): StreamState['data'] {
    return this.get('data');
  }

  get usage(): StreamState['usage'] {
    return this.get('usage');
  }

  get status(): StreamState['status'] {
    return this.get('status');
  }

  get canResume(): boolean {
    return this.get('canResume');
  }

  get finishReason(): FinishReason | undefined {
    return this.get('finishReason');
  }

  get waiting(): StreamState['waiting'] {
    return this.get('waiting');
  }

  get runId(): string | undefined {
    return this.get('runId');
  }

  /** Asks for a new answer, unless one is loading. Resolves when that has ended, failed or been stopped. */
  readonly send = async (prompt: string, { model, system }: SendOptions<Model> = {}): Promise<void> => {
    // A send that comes with the page goes before the last page's answer.
    if ((this.current.loading && !this.#answer?.isRecalled) || !prompt.trim()) return;
    const fields = { prompt, system: system ?? this.options.system };
    const question = this.chooseModel(prompt, model).then((model) => ({ path: '/runs', body: { ...fields, model } }));
    await this.#read(this.#show(new Run(randomId(), () => this.options, { question })), 'streaming');
  };

  /** Stops reading. The run goes on, on the server. */
  readonly stop = (): void => {
    if (!this.current.loading) return;
    this.#reading?.abort();
    this.set({ ...AT_REST, status: 'stopped', canResume: true });
  };

  /** Catches up with this answer, the run that is named, or the one from before a reload. Resolves as `send` does. */
  readonly resume = async (runId?: string): Promise<void> => {
    // As a click handler, it is given an event.
    const isNamed = typeof runId === 'string';
    const answer = this.#answer;
    if (answer && this.current.canResume && (!isNamed || runId === answer.run.id)) {
      await this.#read(answer, 'resuming');
    } else if (isNamed) {
      if (runId === answer?.run.id && !this.current.error) return;
      await this.#read(this.#show(new Run(runId, () => this.options)), 'resuming');
    } else if (!answer) {
      await this.#recall();
    }
  };

  /** Cancels the run on the server, and keeps its text. Resolves when the server has agreed, or could not be told. */
  readonly abort = async (): Promise<void> => {
    const answer = this.#answer;
    if (!answer || !(this.current.loading || this.current.canResume)) return;
    let { text } = this.current;
    this.#reading?.abort();
    answer.deltas.end();
    this.set({ ...AT_REST, status: 'done', finishReason: 'aborted', canResume: false, error: undefined });
    try {
      // The run may have got further than this client had read, or even to its end.
      const reason = await answer.run.abort({
        onEvent: (event) => {
          if (event.type === 'text-delta') text += event.delta;
          if (answer === this.#answer) this.set({ ...answer.extrasOf(event, this.current) });
        },
      });
      const finishReason = reason ?? 'aborted';
      if (answer === this.#answer) {
        if (text !== this.current.text) this.#replaceText(answer, text).end();
        this.set({ finishReason });
      }
      callSafely(() => this.options.onFinish?.(text, finishReason));
    } catch (error) {
      if (answer !== this.#answer) return;
      // The answer may go on after all.
      this.#replaceText(answer, text);
      this.#fail(answer, error);
    }
  };

  protected override enter(): void {
    if (!this.#answer || this.#wasLeftReading) this.resume();
    this.#wasLeftReading = false;
  }

  protected override leave(): void {
    this.#wasLeftReading ||= this.current.loading;
    this.stop();
  }

  async #recall(): Promise<void> {
    const last = recallRun(this.options.storageKey);
    if (!last) return;
    const run = new Run(last.id, () => this.options, { askedAt: last.at });
    await this.#read(this.#show(run, { isRecalled: true }), 'resuming');
  }

  #show(run: Run, { isRecalled = false } = {}): Answer {
    this.#reading?.abort();
    this.#answer?.deltas.end();
    this.#answer = { run, deltas: new Deltas(), extrasOf: followExtras(), isRecalled };
    this.set({ ...IDLE, source: this.#answer.deltas, runId: run.id });
    if (!isRecalled && isId(run.id)) rememberRun(this.options.storageKey, run.id);
    return this.#answer;
  }

  async #read(answer: Answer, status: 'streaming' | 'resuming'): Promise<void> {
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    this.set({ status, loading: true, canResume: false, error: undefined });
    try {
      const reason = await answer.run.follow(signal, {
        onConnection: (isOpen) => {
          if (isOpen) answer.isRecalled = false;
          this.set({ status: isOpen ? 'streaming' : 'resuming' });
        },
        onEvent: (event) => this.#take(answer, event),
      });
      if (!signal.aborted) this.#finish(answer, reason);
    } catch (error) {
      if (!signal.aborted) this.#fail(answer, error);
    }
  }

  #take({ deltas, extrasOf }: Answer, event: RunEvent): void {
    this.set({ ...extrasOf(event, this.current), waiting: event.type === 'data-waiting' ? event.data : undefined });
    if (event.type !== 'text-delta') return;
    deltas.add(event.delta);
    this.set({ text: this.current.text + event.delta });
  }

  /** A source that has ended cannot go on. */
  #replaceText(answer: Answer, text: string): Deltas {
    answer.deltas = new Deltas(text);
    this.set({ text, source: answer.deltas });
    return answer.deltas;
  }

  #finish({ deltas }: Answer, finishReason: FinishReason): void {
    deltas.end();
    this.set({ ...AT_REST, status: 'done', finishReason });
    callSafely(() => this.options.onFinish?.(this.current.text, finishReason));
  }

  #fail({ run, deltas, isRecalled }: Answer, cause: unknown): void {
    const error = toChatError(cause);
    if (run.isOver) deltas.end();
    if (isRecalled && error.code === 'not-found') {
      // The user has asked for nothing yet, so an answer that has expired is no failure.
      rememberRun(this.options.storageKey, undefined);
      this.#answer = undefined;
      this.set(IDLE);
    } else {
      this.fail(error, { ...AT_REST, status: 'error', canResume: !run.isOver, finishReason: undefined });
    }
  }
}
