import type { Root } from 'mdast';

export type Point = Required<NonNullable<Root['position']>['start']> & { offset: number };

const TAB_STOP = 4;
export const CODE_INDENT = 4;

/** How a line ends: in a newline, where the stream has got to, or with the finished text. */
export type Ending = 'newline' | 'growing' | 'last';

/** A cursor in one line, which counts columns as CommonMark does. */
export class Line {
  readonly text: string;
  readonly number: number;
  readonly ending: Ending;
  readonly #offset: number;
  position = 0;
  /** The index of the next character that is no space, and the columns up to it. `findContent` sets both. */
  content = 0;
  indent = 0;
  /** The cursor is past a tag or a formula, after which only text and tags may follow. */
  midLine = false;
  /** How many leaves have taken text from it. */
  leaves = 0;
  #column = 0;
  #insideTab = false;

  constructor(text: string, start: Point, ending: Ending) {
    this.text = text;
    this.number = start.line;
    this.#offset = start.offset;
    this.ending = ending;
  }

  get growing(): boolean {
    return this.ending === 'growing';
  }

  get blank(): boolean {
    return this.content >= this.text.length;
  }

  /** The first character of the content. */
  get char(): string {
    return this.blank ? '' : this.text[this.content];
  }

  findContent(): void {
    let index = this.position;
    let column = this.#column;
    for (; index < this.text.length; index++) {
      const code = this.text.charCodeAt(index);
      if (code === 32) column++;
      else if (code === 9) column += TAB_STOP - (column % TAB_STOP);
      else break;
    }
    this.content = index;
    this.indent = column - this.#column;
  }

  /** Moves past up to `columns` of indentation, perhaps into the middle of a tab. */
  skipIndent(columns: number): void {
    for (let left = Math.min(columns, this.indent); left > 0; ) {
      const width = this.text[this.position] === '\t' ? TAB_STOP - (this.#column % TAB_STOP) : 1;
      this.#insideTab = width > left;
      this.#column += Math.min(width, left);
      if (!this.#insideTab) this.position++;
      left -= width;
    }
  }

  /** Moves past the indentation and a marker, to `index`. */
  skipTo(index: number): void {
    this.#column += this.indent + index - this.content;
    this.position = index;
    this.#insideTab = false;
    this.findContent();
  }

  /** The text from the cursor on. What is left of a tab becomes spaces. */
  rest(): string {
    if (!this.#insideTab) return this.text.slice(this.position);
    return ' '.repeat(TAB_STOP - (this.#column % TAB_STOP)) + this.text.slice(this.position + 1);
  }

  point(index: number = this.text.length): Point {
    return { line: this.number, column: index + 1, offset: this.#offset + index };
  }
}
