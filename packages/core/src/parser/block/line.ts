import type { Root } from 'mdast';
import { codeAt } from '../../text/chars.ts';

export type Point = Required<NonNullable<Root['position']>['start']> & { offset: number };

const TAB_STOP = 4;
export const CODE_INDENT = 4;

/** How a line ends: in a newline, where the stream has got to, or with the finished text. */
export type Ending = 'newline' | 'growing' | 'last';

/** A cursor in one line, which counts columns as CommonMark does. `declare` saves setting each field twice. */
export class Line {
  declare text: string;
  /** The text, and its newline if it has one. */
  declare readonly typed: string;
  declare readonly number: number;
  declare readonly ending: Ending;
  /** It holds a `mark` of the dialect. */
  declare readonly isMarked: boolean;
  declare readonly growing: boolean;
  declare position: number;
  /** The index of the next character that is no space, that character (or a newline), and the columns up to it. */
  declare content: number;
  declare char: string;
  declare indent: number;
  /** Nothing but space is left. */
  declare blank: boolean;
  /** The cursor is past a tag or a formula, after which only text and tags may follow. */
  declare midLine: boolean;
  /** More text may make a rule read the start of this line differently, though it brings no mark. */
  declare provisional: boolean;
  /** How many leaves have taken text from it. */
  declare leaves: number;
  readonly #offset: number;
  #column = 0;
  #insideTab = false;

  constructor(typed: string, number: number, offset: number, ending: Ending, isMarked: boolean) {
    this.text = ending === 'newline' ? typed.slice(0, -1) : typed;
    this.typed = typed;
    this.number = number;
    this.#offset = offset;
    this.ending = ending;
    this.growing = ending === 'growing';
    this.isMarked = isMarked;
    this.midLine = this.provisional = false;
    this.content = this.indent = this.leaves = 0;
    this.skipTo(0);
  }

  /** Moves past up to `columns` of indentation, perhaps into the middle of a tab. */
  skipIndent(columns: number): void {
    for (let left = Math.min(columns, this.indent); left > 0; ) {
      const width = codeAt(this.text, this.position) === 9 ? TAB_STOP - (this.#column % TAB_STOP) : 1;
      const passed = Math.min(width, left);
      this.#insideTab = width > left;
      if (!this.#insideTab) this.position++;
      this.#column += passed;
      this.indent -= passed;
      left -= passed;
    }
  }

  /** Moves past the indentation and a marker, to `index`, and finds the content after that. */
  skipTo(index: number): void {
    const { text } = this;
    const { length } = text;
    const column = this.#column + this.indent + index - this.content;
    let content = index;
    let indent = 0;
    let code = 0;
    for (; content < length; content++) {
      code = codeAt(text, content);
      if (code === 32) indent++;
      else if (code === 9) indent += TAB_STOP - ((column + indent) % TAB_STOP);
      else break;
    }
    this.#column = column;
    this.#insideTab = false;
    this.position = index;
    this.content = content;
    this.indent = indent;
    this.blank = content >= length;
    const NEWLINE = 10;
    this.char = String.fromCharCode(this.blank ? NEWLINE : code);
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
