import type { Root } from 'mdast';
import { NO_TEXT, type Rope } from '../text/rope.ts';
import { BlockParser } from './frames/block-parser.ts';
import type { Habit } from './llm/common/dialect.ts';
import { NodeLimit } from './node-limit.ts';
import { resolveSyntax } from './resolve-syntax.ts';
import type { ParserOptions } from './scan/options.ts';
import { SnapshotBuilder } from './snapshot/builder.ts';

export function asText(text: unknown): string {
  if (typeof text === 'string') return text;
  if (text === null || text === undefined) return '';
  const passed = typeof text === 'object' ? `an instance of ${text.constructor?.name ?? 'Object'}` : `a ${typeof text}`;
  throw new TypeError(`Markdown must be a string, but ${passed} was passed`);
}

/** A text that grows, and its tree. */
export class Document {
  readonly blocks: BlockParser;
  readonly builder: SnapshotBuilder;
  ended = false;
  readonly #maxLength: number;
  readonly #nodeLimit: NodeLimit;
  protected source: Rope = NO_TEXT;
  /** The blocks are in the state that a snapshot needs. */
  #hasReadLastLine = false;
  #root: Root | undefined;

  constructor(options: ParserOptions = {}, rawHtml?: Habit) {
    const syntax = resolveSyntax(options, rawHtml);
    this.blocks = new BlockParser(syntax);
    this.builder = new SnapshotBuilder(this.blocks.tree, syntax);
    const DEFAULT_MAX_LENGTH = 10_000_000;
    this.#maxLength = options.maxLength ?? DEFAULT_MAX_LENGTH;
    const scale = Math.max(1, this.#maxLength / DEFAULT_MAX_LENGTH);
    // The densest text of this many nodes still renders in a heap of 1 GB. It rises with a `maxLength` above the default.
    const MOST_NODES = 1_300_000;
    this.#nodeLimit = new NodeLimit(this.blocks, Math.round(MOST_NODES * scale));
  }

  /** Each of these two answers whether it changed anything. */
  write(input: string | null | undefined): boolean {
    const chunk = asText(input);
    if (!chunk) return false;
    this.checkLength(this.source.length + chunk.length);
    this.read(chunk, this.source.length);
    this.source = this.source.append(chunk);
    return true;
  }

  end(): boolean {
    return this.setEnded(true);
  }

  snapshot(): Root {
    if (!this.#hasReadLastLine && this.blocks.readLastLine(this.ended)) this.#root = undefined;
    this.#hasReadLastLine = true;
    this.#root ??= this.builder.snapshot(this.ended);
    return this.#root;
  }

  /** Reads a chunk that starts at `offset`. If it is refused, the blocks are those of `source` again. */
  protected read(chunk: string, offset: number): void {
    this.#hasReadLastLine = false;
    // A long chunk is read in parts of this length, so that it is refused before it has filled the heap.
    const LONGEST_PART = 65_536;
    try {
      for (let at = 0; at < chunk.length; at += LONGEST_PART) {
        const part = chunk.slice(at, at + LONGEST_PART);
        this.blocks.write(part);
        this.#nodeLimit.check(part.length);
      }
    } catch (error) {
      this.blocks.write(this.source.slice(this.rewind(offset)));
      throw error;
    }
    this.setEnded(false);
  }

  /** Forgets the blocks from some line before `offset` on, and answers where that line starts. */
  protected rewind(offset: number): number {
    const from = this.blocks.rewind(offset);
    this.builder.rewind();
    return from;
  }

  protected setEnded(ended: boolean): boolean {
    if (ended === this.ended) return false;
    this.ended = ended;
    this.#hasReadLastLine = false;
    return true;
  }

  protected checkLength(length: number): void {
    if (length > this.#maxLength) {
      throw new RangeError(`The text has ${length} characters, more than maxLength (${this.#maxLength})`);
    }
  }
}
