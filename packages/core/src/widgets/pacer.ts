import { prefersReducedMotion } from './motion.ts';

/** No character is shown later than this after it arrived. */
const DELAY_MS = 400;
const TICK_MS = 16;
/** Longer than any real grapheme, so that its end is in sight. */
const LOOKAHEAD = 32;

let graphemes: Intl.Segmenter | undefined;

/** Lets bursts of text through at an even pace: the slowest at which every character still meets its deadline. */
export class Pacer {
  readonly #onTick: () => void;
  /** Positions count the characters that the pacer has been offered. */
  #deadlines: { position: number; time: number }[] = [];
  #received = 0;
  #allowed = 0;
  #taken = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onTick` is called when `take` would give more. */
  constructor(onTick: () => void) {
    this.#onTick = onTick;
  }

  get isWanted(): boolean {
    return !prefersReducedMotion();
  }

  /** How many characters of `waiting`, which is all that has arrived and was not taken yet, to show now. */
  take(waiting: string): number {
    const received = this.#taken + waiting.length;
    if (received > this.#received) this.#deadlines.push({ position: received, time: performance.now() + DELAY_MS });
    this.#received = received;
    let count = Math.min(waiting.length, Math.floor(this.#allowed) - this.#taken);
    if (count > 0 && count < waiting.length) {
      graphemes ??= new Intl.Segmenter();
      count = graphemes.segment(waiting.slice(0, count + LOOKAHEAD)).containing(count)?.index ?? count;
    }
    this.#taken += count;
    this.#schedule();
    return count;
  }

  /** Forgets what is waiting. */
  reset(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#deadlines = [];
    this.#received = this.#allowed = this.#taken = 0;
  }

  #schedule(): void {
    if (this.#timer || !this.#deadlines.length) return;
    const start = performance.now();
    this.#timer = setTimeout(() => this.#tick(start), TICK_MS);
  }

  #tick(start: number): void {
    const now = performance.now();
    const before = this.#allowed;
    for (const { position, time } of this.#deadlines) {
      const due = now < time ? before + ((position - before) * (now - start)) / (time - start) : position;
      this.#allowed = Math.max(this.#allowed, due);
    }
    this.#deadlines = this.#deadlines.filter(({ position }) => position > this.#allowed);
    this.#timer = undefined;
    this.#schedule();
    this.#onTick();
  }
}
