import type { PhrasingContent } from 'mdast';
import { reuseNodes } from '../../nodes/equal.ts';
import { joinRun, type Run } from '../../nodes/run.ts';
import { charAt, isSpace, wholeCharacters } from '../../text/chars.ts';
import type { Rope } from '../../text/rope.ts';
import { lastStop } from '../../text/stops.ts';
import { readInlines } from '../frames/open-inlines.ts';
import { type InlineContext, Scanner } from '../inline/scanner.ts';
import { type Token, toNodes } from '../inline/token.ts';
import { NO_USE, type Use, type UseCounter } from './use-counter.ts';

/** Resolves labels, and notes where in the scanned text that moved the counter. */
export interface CountingContext extends InlineContext {
  readonly counter: UseCounter;
  counted: [at: number, use: Use][];
}

/** Whether nothing that starts at `index` can look back past it: at the start of a word, or between two ideographs. */
function isBoundary(text: string, index: number): boolean {
  const before = charAt(text, index - 1).charCodeAt(0);
  const after = charAt(text, index).charCodeAt(0);
  if (isSpace(before)) return !isSpace(after);
  return before >= 0x3040 && before < 0xd800 && after >= 0x3040 && after < 0xd800;
}

/** The inlines of an open leaf. What lies before the last point at which nothing was open is never read again. */
export class GrowingInlines {
  /** That point, the nodes before it, and the text before it that no node has ended yet. */
  #checkpoint = 0;
  #settled: PhrasingContent[] = [];
  #carry = '';
  /** The nodes after `settled`. The first holds `carry`, and then `lead`. */
  #tail: PhrasingContent[];
  #lead = '';
  /** How much of the text has been read as open. */
  #read = 0;
  #tailIsOpen = false;
  /** The counter at the leaf's start, at the checkpoint, and after the tail. */
  #from: Use = NO_USE;
  #to: Use = NO_USE;
  #afterTail: Use = NO_USE;

  /** `shown` are the leaf's nodes so far, which keep their identity. */
  constructor(shown: PhrasingContent[]) {
    this.#tail = shown;
  }

  restart(): void {
    // Each of a paragraph's labels may ask for this in turn.
    if (this.#settled.length > 0) this.#tail = joinRun(this.#run());
    this.#settled = [];
    this.#carry = '';
    this.#checkpoint = this.#read = 0;
    this.#tailIsOpen = false;
    this.#from = this.#to;
  }

  /** The nodes of `text` up to `length`, which extends or shortens the text of the last call. */
  update(text: Rope, length: number, open: boolean, references: CountingContext): Run<PhrasingContent> {
    const { counter } = references;
    const start = counter.cursor;
    if (length < this.#read || !counter.pass(this.#from, this.#to)) this.restart();
    this.#from = start;
    for (let first = true; ; first = false) {
      const stop = open ? lastStop(length, this.#checkpoint) : length;
      if (!first && stop <= this.#read) break;
      const unchanged = first && open && this.#tailIsOpen && stop === this.#read;
      if (unchanged && counter.pass(this.#to, this.#afterTail)) break;
      if (!first) counter.cursor = this.#to;
      this.#scanTo(text, stop, open, references);
      if (stop === length) break;
    }
    return this.#run();
  }

  #run(): Run<PhrasingContent> {
    return { settled: this.#settled, count: this.#settled.length, tail: this.#tail };
  }

  #scanTo(text: Rope, stop: number, open: boolean, references: CountingContext): void {
    // The character before the checkpoint comes along, since delimiters look at it.
    const start = this.#checkpoint > 0 ? 1 : 0;
    const window = text.slice(this.#checkpoint - start, stop);
    const scanner = new Scanner(stop < text.length ? wholeCharacters(window) : window, start, references, open, false);
    this.#to = references.counter.cursor;
    if (references.counted.length > 0) references.counted = [];
    const tokens = readInlines(scanner);
    this.#afterTail = references.counter.cursor;
    this.#setTail(toNodes(tokens));
    this.#tailIsOpen = open;
    if (!open) return;
    this.#read = stop;
    const cut = this.#advanceCheckpoint(scanner, tokens, start);
    this.#checkpoint += cut - start;
    for (const [at, use] of references.counted) if (at < cut) this.#to = use;
  }

  #setTail(nodes: PhrasingContent[]): void {
    const [first] = nodes;
    const lead = first?.type === 'text' ? first.value : '';
    if (this.#carry) {
      // The carry may be long, so only what follows it is compared.
      const node: PhrasingContent = lead === this.#lead ? this.#tail[0] : { type: 'text', value: this.#carry + lead };
      if (lead) nodes[0] = node;
      else nodes.unshift(node);
    }
    this.#lead = lead;
    this.#tail = reuseNodes(this.#tail, nodes);
  }

  /** Moves all before the last boundary out of the tail, and answers the boundary's index. */
  #advanceCheckpoint({ text, provisionalFrom }: Scanner, tokens: Token[], start: number): number {
    for (let index = tokens.length - 1; index >= 0; index--) {
      const token = tokens[index];
      let cut = Math.min(token.verbatim ? token.start + token.text.length : token.start, provisionalFrom);
      while (cut >= token.start && !isBoundary(text, cut)) cut--;
      if (cut < token.start || cut <= start) continue;
      this.#moveOutOfTail(tokens, index, token.text.slice(0, cut - token.start));
      return cut;
    }
    return start;
  }

  /** Moves the first `length` tokens, and `part` of the next one. */
  #moveOutOfTail(tokens: Token[], length: number, part: string): void {
    const head = length > 0 ? toNodes(tokens.slice(0, length)) : [];
    const last = head.at(-1);
    const lastText = (last?.type === 'text' ? last.value : '') + part;
    const carryAlone = this.#carry && last && head[0].type !== 'text';
    const count = head.length - (last?.type === 'text' ? 1 : 0) + (carryAlone ? 1 : 0);
    if (count > 0) {
      for (let index = 0; index < count; index++) this.#settled.push(this.#tail[index]);
      this.#tail = this.#tail.slice(count);
      this.#carry = '';
      this.#lead = this.#tail[0]?.type === 'text' ? this.#tail[0].value : '';
    }
    this.#carry += lastText;
    this.#lead = this.#lead.slice(lastText.length);
  }
}
