/** One counted use of something, and a position in the document's order. */
export interface Use {
  readonly key: unknown;
  readonly index: number;
  /** How many uses of the same key came before. */
  readonly count: number;
  /** Its footnote's number, and how many footnotes have been numbered up to here. */
  readonly number: number;
  readonly footnotes: number;
}

export const NO_USE: Use = { key: undefined, index: 0, count: 0, number: 0, footnotes: 0 };

/**
 * Counts what depends on all that came before it: footnote numbers, names that plugins claim, long references.
 * The builder walks it like a tape, so what is built twice is counted once.
 */
export class UseCounter {
  /** The last use before the position that is being built. */
  cursor: Use = NO_USE;
  readonly #uses: Use[] = [NO_USE];
  readonly #usesByKey = new Map<unknown, Use[]>();
  /** The footnotes' keys, from number 1 on. */
  readonly footnoteKeys: unknown[] = [];

  use(key: unknown, isFootnote: boolean): Use {
    const index = this.cursor.index + 1;
    if (this.#uses[index]?.key !== key) {
      while (this.#uses.length > index) this.#usesByKey.get(this.#uses.pop()?.key)?.pop();
      const same = this.#usesByKey.get(key) ?? [];
      const footnotes = this.cursor.footnotes + (isFootnote && same.length === 0 ? 1 : 0);
      const use = { key, index, count: same.length, number: same[0]?.number ?? footnotes, footnotes };
      if (footnotes > this.cursor.footnotes) this.footnoteKeys[footnotes - 1] = key;
      same.push(use);
      this.#usesByKey.set(key, same);
      this.#uses.push(use);
    }
    this.cursor = this.#uses[index];
    return this.cursor;
  }

  /** Passes over something that was built between two uses, unless the counts before it have changed since. */
  pass(from: Use, to: Use): boolean {
    if (from === to) return true;
    if (from !== this.cursor || this.#uses[to.index] !== to) return false;
    this.cursor = to;
    return true;
  }
}
