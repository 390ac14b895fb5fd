import { charAt, search, testAt, wholeCharacters } from '../../text/chars.ts';
import { NO_TEXT, type Rope } from '../../text/rope.ts';
import { LONGEST_REREAD, lastDoubling, lastStop, STOPS_PER_DOUBLING } from '../../text/stops.ts';
import type { Block } from '../block/block.ts';
import { Line } from '../block/line.ts';
import { readLine } from '../block/read-line.ts';
import { type BlockHooks, BlockTree } from '../block/tree.ts';
import type { Syntax } from '../scan/syntax.ts';
import { foreseeParagraph } from './open-paragraph.ts';
import { Speculation } from './speculation.ts';
import { isDecided, isUndecided } from './undecided-line.ts';

const LINE_END = /[\r\n]/g;
/** What makes a chunk more than a part of a line. */
const SPECIAL = /[\r\n\0\ufeff]/;

/** A frame visits every block of the unfinished line. A long line with more than these advances only at stops. */
const MOST_REVISITED = 32;

function isWideRow({ kind, text }: Block): boolean {
  // Each reading of a row parses all its cells, so one with more pipes than a real table has gets fewer stops.
  const MOST_PIPES = 100;
  return kind === 'row' && text.toString().split('|').length > MOST_PIPES;
}

/** Cuts chunks into lines. Complete lines are read for good; the last is read again for each frame. */
export class BlockParser {
  readonly tree: BlockTree;
  readonly #speculation: Speculation;
  /** The line that has no newline yet, and where it starts. */
  line: Rope = NO_TEXT;
  #offset = 0;
  #afterCarriageReturn = false;
  /** The leaf that takes the rest of the growing line unread, and what it has not been given yet. */
  #leaf: Block | undefined;
  #unread = '';
  /** How far a long line has been read, and how many stops it has until it doubles. */
  #stop = 0;
  #stopCount = 1;

  constructor(syntax: Syntax<BlockHooks>) {
    this.tree = new BlockTree(syntax);
    this.#speculation = new Speculation(this.tree);
  }

  write(chunk: string): void {
    if (SPECIAL.test(chunk)) this.#writeLines(chunk.replaceAll('\0', '\ufffd'));
    else this.#grow(chunk);
    this.#afterCarriageReturn = charAt(chunk, chunk.length - 1) === '\r';
  }

  /**
   * Brings the tree to the state of a frame, or of the finished text, and answers whether it may have changed.
   * The next line undoes that.
   */
  readLastLine(ended: boolean): boolean {
    const { length } = this.line;
    if (ended || length < LONGEST_REREAD) {
      const { markEnd } = this.tree.syntax.dialect;
      if (!ended && this.#leaf && !testAt(markEnd, this.#unread, 0)) return this.#extendLeaf();
      this.#speculate(length, ended);
      return true;
    }
    const lastRead = this.#stop;
    const doubling = lastDoubling(length);
    const STOPS_IN_WIDE_ROW = 8;
    if (lastRead < doubling) {
      this.#readLongLine(doubling);
      // Outside elements, nothing in the rest of a line ends its leaf, so one reading serves until the line has doubled.
      const isUndisturbed = this.#leaf && !this.#leaf.element;
      this.#stopCount = isUndisturbed ? 1 : isWideRow(this.tree.tip) ? STOPS_IN_WIDE_ROW : STOPS_PER_DOUBLING;
    }
    const stop = lastStop(length, 0, this.#stopCount);
    if (stop !== this.#stop) this.#readLongLine(stop);
    return this.#extendLeaf() || stop !== lastRead;
  }

  /** Forgets the text from some line before `offset` on, and answers where that line starts. */
  rewind(offset: number): number {
    const { tree } = this;
    this.#takeLine();
    this.#speculation.forget();
    const { root, definitions } = tree;
    // Reading can begin again at a line at which no block was open. That line starts strictly before the offset, since
    // a newline typed there may join a carriage return.
    let kept: Block | undefined;
    let { start } = root;
    for (let block = root.first; block?.next && block.next.start.offset < offset; block = block.next) {
      if (block.closedAt >= block.next.start.line) continue;
      kept = block;
      start = block.next.start;
    }
    this.#offset = start.offset - start.column + 1;
    root.truncate(kept);
    root.end = kept?.end ?? root.start;
    while (definitions.length > 0 && definitions[definitions.length - 1].start.offset >= this.#offset)
      definitions.pop();
    tree.tip = root;
    tree.lineNumber = start.line;
    this.#afterCarriageReturn = false;
    return this.#offset;
  }

  #writeLines(chunk: string): void {
    const { tree } = this;
    const { mark } = tree.syntax.dialect;
    const isSkipped = this.#afterCarriageReturn
      ? chunk[0] === '\n'
      : chunk[0] === '\ufeff' && this.#offset + this.line.length === 0;
    let start = isSkipped ? 1 : 0;
    this.#offset += start;
    const hasCarriageReturn = chunk.includes('\r');
    // Few lines hold a mark, so one search serves for many.
    let nextMark = search(mark, chunk, start);
    for (let isFirst = true; ; isFirst = false) {
      const end = hasCarriageReturn ? search(LINE_END, chunk, start) : chunk.indexOf('\n', start);
      if (end < 0) break;
      const next = end + (hasCarriageReturn && chunk.startsWith('\r\n', end) ? 2 : 1);
      const head = isFirst ? this.#takeLine() : '';
      const typed = head + (hasCarriageReturn ? `${chunk.slice(start, end)}\n` : chunk.slice(start, next));
      const offset = this.#offset;
      const passesMark = nextMark >= 0 && nextMark < end;
      if (passesMark) nextMark = search(mark, chunk, next);
      const isMarked = head ? testAt(mark, typed, 0) : passesMark;
      readLine(tree, new Line(typed, tree.lineNumber, offset, 'newline', isMarked), isUndecided);
      tree.lineNumber++;
      this.#offset = offset + head.length + next - start;
      start = next;
    }
    this.#grow(chunk.slice(start));
  }

  /** Takes the unfinished line out of the tree, and answers its text. */
  #takeLine(): string {
    const text = this.line.toString();
    this.#undo();
    this.line = NO_TEXT;
    return text;
  }

  #grow(text: string): void {
    this.line = this.line.append(text);
    if (this.#leaf) this.#unread += text;
  }

  /** Reads the unfinished line up to `stop`, and answers how many characters that was. */
  #speculate(stop: number, ended: boolean): number {
    const { tree } = this;
    this.#undo();
    this.#speculation.begin();
    const typed = this.line.slice(0, stop);
    const text = ended ? typed : wholeCharacters(typed);
    const isMarked = testAt(tree.syntax.dialect.mark, text, 0);
    const line = text && new Line(text, tree.lineNumber, this.#offset, ended ? 'last' : 'growing', isMarked);
    if (line) readLine(tree, line, isUndecided);
    if (ended) {
      tree.closeBelow(tree.root);
    } else if (line && isDecided(line, tree.tip) && tree.tip.end.offset === this.#offset + stop) {
      this.#leaf = tree.tip;
    } else {
      foreseeParagraph(tree);
    }
    return text.length;
  }

  #readLongLine(stop: number): void {
    const shown = this.#speculate(stop, false);
    const { tip } = this.tree;
    const takesText = tip.kind === 'paragraph' || tip.kind === 'fence' || tip.kind === 'indented';
    const reachesStop = tip.end.offset === this.#offset + shown;
    this.#leaf = takesText && reachesStop && this.#speculation.size <= MOST_REVISITED ? tip : undefined;
    this.#unread = this.line.slice(shown);
    this.#stop = stop;
  }

  #extendLeaf(): boolean {
    const leaf = this.#leaf;
    if (!leaf) return false;
    const rest = wholeCharacters(this.#unread);
    this.#unread = this.#unread.slice(rest.length);
    leaf.text = leaf.text.append(rest);
    const { line, column, offset } = leaf.end;
    this.tree.extend(leaf, { line, column: column + rest.length, offset: offset + rest.length });
    return true;
  }

  #undo(): void {
    this.#speculation.undo();
    this.#leaf = undefined;
    this.#unread = '';
    this.#stop = 0;
  }
}
