import { fragment, itemAt, type Run, runLength, type View } from '@rillmark/core/view';
import type { Line, Tokenise } from './tokeniser.ts';

export const NO_LINES: Run<never> = { settled: [], count: 0, tail: [] };

/** The colours of one block. Each finished line is tokenised once, and only the state after the last of them is kept. */
export class ColouredLines<State> {
  readonly #tokenise: Tokenise<State>;
  readonly #report: (error: unknown) => void;
  #maxLines: number;
  #source: Run<string> = NO_LINES;
  #views: View[] = [];
  #state: State | undefined;
  /** The line after `#views`, as far as it was written when it was last tokenised. */
  #open: Line<State> | undefined;

  constructor(tokenise: Tokenise<State>, maxLines: number, report: (error: unknown) => void) {
    this.#report = report;
    this.#tokenise = tokenise;
    this.#maxLines = maxLines;
  }

  /** Takes the block's latest text, and starts again if a finished line has changed. */
  follow(source: Run<string>): void {
    if (!this.#isKeptBy(source)) {
      this.#views = [];
      this.#state = undefined;
      this.#open = undefined;
    }
    this.#source = source;
  }

  /** Colours lines until the time `until`, and no more than `count` in all. It tells whether it got to their end. */
  advance(until: number, count: number = this.#maxLines): boolean {
    const last = Math.min(runLength(this.#source), count, this.#maxLines) - 1;
    while (this.#views.length <= last) {
      const text = itemAt(this.#source, this.#views.length);
      const line = this.#open?.text === text ? this.#open : this.#colour(text, until);
      if (!line) return false;
      if (this.#views.length === last) {
        this.#open = line;
        break;
      }
      this.#views.push(line.view);
      this.#state = line.state;
      this.#open = undefined;
      if (performance.now() > until) return false;
    }
    return true;
  }

  /** The lines that have colours so far. */
  run(): Run<View> {
    const count = this.#views.length;
    const open = this.#open;
    const text = open && itemAt<string | undefined>(this.#source, count);
    if (!open || !text?.startsWith(open.text)) return { settled: this.#views, count, tail: [] };
    // When time ran out, the line keeps the colours that it had, and only its new characters are plain.
    const view = text === open.text ? open.view : fragment([open.view, text.slice(open.text.length)]);
    return { settled: this.#views, count, tail: [view] };
  }

  #colour(text: string, until: number): Line<State> | undefined {
    try {
      return this.#tokenise(text, this.#state, until);
    } catch (error) {
      // A broken grammar leaves the rest of the block plain.
      this.#maxLines = this.#views.length;
      this.#report(error);
      return undefined;
    }
  }

  #isKeptBy(source: Run<string>): boolean {
    const before = this.#source;
    const count = this.#views.length;
    if (source === before) return true;
    if (runLength(source) < count) return false;
    const shared = source.settled === before.settled ? Math.min(source.count, before.count) : 0;
    for (let index = shared; index < count; index++) {
      if (itemAt(source, index) !== itemAt(before, index)) return false;
    }
    return true;
  }
}
