/** A growing text that any number of readers can follow, each from its start. */
export class Deltas implements AsyncIterable<string> {
  /** Tells a renderer that this is text, even if it looks like events, and that it can be read again. */
  readonly isAnswer = true;
  readonly isReplayable = true;
  readonly #deltas: string[];
  #hasEnded = false;
  #waiting: (() => void)[] = [];

  constructor(start = '') {
    this.#deltas = start ? [start] : [];
  }

  add(delta: string): void {
    this.#deltas.push(delta);
    this.#wake();
  }

  end(): void {
    this.#hasEnded = true;
    this.#wake();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    for (let given = 0; given < this.#deltas.length || !this.#hasEnded; ) {
      const fresh = this.#deltas.slice(given);
      given += fresh.length;
      if (fresh.length > 0) yield fresh.join('');
      else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    }
  }

  #wake(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }
}
