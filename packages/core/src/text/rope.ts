/** Reading a string built with `+=` copies it whole, so no piece grows past this. */
const LONGEST_PIECE = 1024;

/** Text that is cheap to extend and to read near its end. It never changes, so undoing is keeping the old one. */
export class Rope {
  readonly length: number;
  private readonly previous: Rope | undefined;
  private readonly before: string;
  private readonly piece: string;

  constructor(piece: string, previous?: Rope, before = '') {
    this.length = before.length + piece.length;
    this.previous = previous;
    this.before = before;
    this.piece = piece;
  }

  append(text: string): Rope {
    if (!text) return this;
    const fits = !this.piece || this.piece.length + text.length <= LONGEST_PIECE;
    return fits ? new Rope(this.piece + text, this.previous, this.before) : new Rope(text, this, this.toString());
  }

  slice(from: number, to: number = this.length): string {
    let text = '';
    for (let rope: Rope | undefined = this; rope && rope.length > from; rope = rope.previous) {
      const start = rope.before.length;
      if (start < to) text = rope.piece.slice(Math.max(from - start, 0), to - start) + text;
    }
    return text;
  }

  /** Costs nothing until the result is read. */
  toString(): string {
    return this.before + this.piece;
  }
}

export const NO_TEXT: Rope = /* @__PURE__ */ new Rope('');
