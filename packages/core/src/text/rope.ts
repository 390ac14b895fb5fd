/** Text that is cheap to extend and to read near its end. It never changes, so undoing is keeping the old one. */
export class Rope {
  declare readonly length: number;
  readonly #previous: Rope | undefined;
  readonly #before: string;
  readonly #segment: string;

  constructor(segment: string, previous?: Rope, before = '') {
    this.length = before.length + segment.length;
    this.#previous = previous;
    this.#before = before;
    this.#segment = segment;
  }

  append(text: string): Rope {
    if (!text) return this;
    // Reading a string built with `+=` copies it whole, so no segment grows past this.
    const LONGEST_SEGMENT = 1024;
    const fits = !this.#segment || this.#segment.length + text.length <= LONGEST_SEGMENT;
    return fits ? new Rope(this.#segment + text, this.#previous, this.#before) : new Rope(text, this, this.toString());
  }

  slice(from: number, to: number = this.length): string {
    let text = '';
    for (let rope: Rope | undefined = this; rope && rope.length > from; rope = rope.#previous) {
      const start = rope.#before.length;
      if (start < to) text = rope.#segment.slice(Math.max(from - start, 0), to - start) + text;
    }
    return text;
  }

  /** Costs nothing until the result is read. */
  toString(): string {
    return this.#before + this.#segment;
  }
}

export const NO_TEXT: Rope = /* @__PURE__ */ new Rope('');
