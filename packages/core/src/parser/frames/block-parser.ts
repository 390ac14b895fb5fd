import { search, wholeCharacters } from '../../text/chars.ts';
import { NO_TEXT, type Rope } from '../../text/rope.ts';
import { LONGEST_REREAD, lastDoubling, lastStop } from '../../text/stops.ts';
import type { Block } from '../block/block.ts';
import { type Ending, Line, type Point } from '../block/line.ts';
import { readLine } from '../block/read-line.ts';
import { type BlockHooks, BlockTree } from '../block/tree.ts';
import type { Syntax } from '../scan/syntax.ts';
import { foreseeParagraph } from './open-paragraph.ts';
import { Speculation } from './speculation.ts';
import { isUndecided } from './undecided-line.ts';

const LINE_END = /[\r\n]/g;

/** A frame visits every block of the unfinished line. A long line with more than these advances only at stops. */
const MOST_REVISITED = 32;

/** The start of a line at which no block was open, so that reading can begin again there. */
interface RestartPoint {
  start: Point;
  definitionCount: number;
}

/** How far a long growing line has been read, and the leaf that takes the rest of it unread. */
interface LongLine {
  stop: number;
  shown: number;
  leaf: Block | undefined;
}

function isUndisturbed({ leaf }: LongLine): boolean {
  return leaf !== undefined && !leaf.element;
}

/** Cuts chunks into lines. Complete lines are read for good; the last is read again for each frame. */
export class BlockParser {
  readonly tree: BlockTree;
  readonly #speculation: Speculation;
  readonly #restartPoints: RestartPoint[] = [];
  #lineStart: Point;
  #line: Rope = NO_TEXT;
  #afterCarriageReturn = false;
  #longLine: LongLine | undefined = undefined;

  constructor(syntax: Syntax<BlockHooks>) {
    this.tree = new BlockTree(syntax);
    this.#speculation = new Speculation(this.tree);
    this.#lineStart = this.tree.root.start;
  }

  /** The line that has no newline yet. */
  get lastLine(): Rope {
    return this.#line;
  }

  write(chunk: string): void {
    const text = chunk.includes('\0') ? chunk.replaceAll('\0', '\ufffd') : chunk;
    let start = 0;
    if (
      this.#afterCarriageReturn
        ? text[0] === '\n'
        : text[0] === '\ufeff' && this.#lineStart.offset + this.#line.length === 0
    ) {
      this.#lineStart = { ...this.#lineStart, offset: this.#lineStart.offset + ++start };
    }
    const hasCarriageReturn = text.includes('\r');
    for (;;) {
      const end = hasCarriageReturn ? search(LINE_END, text, start) : text.indexOf('\n', start);
      if (end < 0) break;
      const newlineLength = hasCarriageReturn && text.startsWith('\r\n', end) ? 2 : 1;
      this.#commit(this.#line.toString() + text.slice(start, end), newlineLength);
      start = end + newlineLength;
    }
    this.#line = this.#line.append(text.slice(start));
    this.#afterCarriageReturn = hasCarriageReturn && text.endsWith('\r');
  }

  /**
   * Brings the tree to the state of a frame, or of the finished text, and answers whether it may have changed.
   * The next line undoes that.
   */
  readLastLine(ended: boolean): boolean {
    const line = this.#line;
    const longLine = this.#longLine;
    const stop = ended ? line.length : lastStop(line.length);
    if (ended || line.length < LONGEST_REREAD) {
      this.#speculate(stop, ended);
      return true;
    }
    // Outside elements, nothing in the rest of a line ends its leaf, so one reading serves until the line has doubled.
    const doubling = lastDoubling(line.length);
    if (longLine?.stop === stop || (longLine?.stop === doubling && isUndisturbed(longLine))) {
      return this.#extendLongLine(longLine);
    }
    const coarse = this.#readLongLine(doubling);
    this.#extendLongLine(isUndisturbed(coarse) ? coarse : this.#readLongLine(stop));
    return true;
  }

  /** Forgets the text from some line before `offset` on, and answers where that line starts. */
  rewind(offset: number): number {
    const { tree } = this;
    const restartPoints = this.#restartPoints;
    this.#undo();
    this.#speculation.forget();
    // Strictly before it, since a newline typed at `offset` may join a carriage return.
    while (restartPoints.length > 0 && restartPoints[restartPoints.length - 1].start.offset >= offset)
      restartPoints.pop();
    const { start, definitionCount } = restartPoints.pop() ?? {
      start: tree.root.start,
      definitionCount: 0,
    };
    let last: Block | undefined;
    for (let block = tree.root.first; block && block.start.offset < start.offset; block = block.next) last = block;
    tree.root.truncate(last);
    tree.root.end = last?.end ?? tree.root.start;
    tree.definitions.length = definitionCount;
    tree.tip = tree.root;
    tree.lineNumber = start.line;
    this.#lineStart = start;
    this.#line = NO_TEXT;
    this.#afterCarriageReturn = false;
    return start.offset;
  }

  /** Reads the unfinished line up to `stop`, and answers how many characters that was. */
  #speculate(stop: number, ended: boolean): number {
    const { tree } = this;
    const line = this.#line;
    this.#undo();
    this.#speculation.begin();
    const text = ended ? line.toString() : wholeCharacters(line.slice(0, stop));
    if (text) this.#read(text, ended ? 'last' : 'growing');
    if (ended) tree.closeBelow(tree.root);
    else foreseeParagraph(tree);
    return text.length;
  }

  #readLongLine(stop: number): LongLine {
    const shown = this.#speculate(stop, false);
    const { tip } = this.tree;
    const takesText = tip.kind === 'paragraph' || tip.kind === 'fence' || tip.kind === 'indented';
    const reachesStop = tip.end.offset === this.#lineStart.offset + shown;
    const leaf = takesText && reachesStop && this.#speculation.size <= MOST_REVISITED ? tip : undefined;
    this.#longLine = { stop, shown, leaf };
    return this.#longLine;
  }

  #extendLongLine(longLine: LongLine): boolean {
    const { leaf, shown } = longLine;
    if (!leaf) return false;
    const rest = wholeCharacters(this.#line.slice(shown));
    leaf.text = leaf.text.append(rest);
    longLine.shown += rest.length;
    const { line, offset } = this.#lineStart;
    this.tree.extend(leaf, { line, column: longLine.shown + 1, offset: offset + longLine.shown });
    return true;
  }

  #commit(text: string, newlineLength: number): void {
    const { tree } = this;
    const start = this.#lineStart;
    this.#undo();
    if (text && tree.tip === tree.root) {
      this.#restartPoints.push({ start, definitionCount: tree.definitions.length });
    }
    this.#read(text, 'newline');
    this.#lineStart = { line: ++tree.lineNumber, column: 1, offset: start.offset + text.length + newlineLength };
    this.#line = NO_TEXT;
  }

  #read(text: string, ending: Ending): void {
    readLine(this.tree, new Line(text, this.#lineStart, ending), isUndecided);
  }

  #undo(): void {
    this.#speculation.undo();
    this.#longLine = undefined;
  }
}
