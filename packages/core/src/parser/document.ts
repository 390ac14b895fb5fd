import type { Root } from 'mdast';
import { NO_TEXT, Rope } from '../text/rope.ts';
import { BlockParser } from './frames/block-parser.ts';
import { resolveSyntax } from './resolve-syntax.ts';
import type { ParserOptions } from './scan/options.ts';
import { SnapshotBuilder } from './snapshot/builder.ts';

const DEFAULT_MAX_LENGTH = 10_000_000;

export function asText(text: unknown): string {
  if (typeof text === 'string') return text;
  if (text === null || text === undefined) return '';
  const passed = typeof text === 'object' ? `an instance of ${text.constructor?.name ?? 'Object'}` : `a ${typeof text}`;
  throw new TypeError(`Markdown must be a string, but ${passed} was passed`);
}

function firstDifference(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  let index = 0;
  while (index < length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}

/** A text that grows or is edited, and its tree. */
export class Document {
  readonly blocks: BlockParser;
  readonly builder: SnapshotBuilder;
  /** Grows when text is taken back, or when finished text goes on. */
  revision = 0;
  ended = false;
  private readonly maxLength: number;
  private source: Rope = NO_TEXT;
  /** The blocks are in the state that a snapshot needs. */
  private hasReadLastLine = false;
  private root: Root | undefined = undefined;

  constructor(options: ParserOptions = {}) {
    const syntax = resolveSyntax(options);
    this.blocks = new BlockParser(syntax);
    this.builder = new SnapshotBuilder(this.blocks.tree, syntax);
    this.maxLength = options.maxLength ?? DEFAULT_MAX_LENGTH;
  }

  /** Each of these three answers whether it changed anything. */
  write(input: string | null | undefined): boolean {
    const chunk = asText(input);
    if (!chunk) return false;
    this.checkLength(this.source.length + chunk.length);
    this.source = this.source.append(chunk);
    this.read(chunk);
    return true;
  }

  set(input: string | null | undefined, streaming: boolean): boolean {
    const text = asText(input);
    this.checkLength(text.length);
    const previous = this.source.toString();
    if (text === previous) return this.setEnded(!streaming);
    let from = previous.length;
    // Comparing a slice is several times faster than `startsWith`.
    if (text.slice(0, from) !== previous) {
      from = this.blocks.rewind(firstDifference(text, previous));
      this.builder.rewind();
      this.revision++;
    }
    this.source = new Rope(text);
    this.read(text.slice(from));
    this.setEnded(!streaming);
    return true;
  }

  end(): boolean {
    return this.setEnded(true);
  }

  snapshot(): Root {
    if (!this.hasReadLastLine && this.blocks.readLastLine(this.ended)) this.root = undefined;
    this.hasReadLastLine = true;
    this.root ??= this.builder.snapshot(this.ended);
    return this.root;
  }

  private read(chunk: string): void {
    this.setEnded(false);
    this.blocks.write(chunk);
    this.hasReadLastLine = false;
  }

  private setEnded(ended: boolean): boolean {
    if (ended === this.ended) return false;
    if (!ended) this.revision++;
    this.ended = ended;
    this.hasReadLastLine = false;
    return true;
  }

  private checkLength(length: number): void {
    if (length > this.maxLength) {
      throw new RangeError(`The text has ${length} characters, more than maxLength (${this.maxLength})`);
    }
  }
}
