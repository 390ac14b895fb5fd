/** Tells which lines of a text hold one of some strings. Few do, so one search serves for many lines. */
export class MarkFinder {
  readonly #text: string;
  readonly #marks: readonly string[];
  /** Where each mark is next, and the first of these. */
  readonly #indexes: number[];
  #first = -1;

  constructor(text: string, marks: readonly string[]) {
    this.#text = text;
    this.#marks = marks;
    this.#indexes = marks.map(() => -1);
  }

  /** Whether a mark starts between two indexes. Ask from left to right. */
  holdsMark(start: number, end: number): boolean {
    if (this.#first < start) {
      this.#first = this.#text.length;
      this.#marks.forEach((mark, each) => {
        if (this.#indexes[each] < start) {
          const index = this.#text.indexOf(mark, start);
          this.#indexes[each] = index < 0 ? this.#text.length : index;
        }
        this.#first = Math.min(this.#first, this.#indexes[each]);
      });
    }
    return this.#first < end;
  }
}
