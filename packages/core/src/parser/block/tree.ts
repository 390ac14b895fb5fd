import { NO_TEXT, Rope } from '../../text/rope.ts';
import { identifierOf, type LinkDefinition, scanDefinition } from '../scan/link.ts';
import { MOST_PADDING } from '../scan/row.ts';
import { type ScanHooks, type Syntax, UNFINISHED, type Unfinished } from '../scan/syntax.ts';
import { type Block, type BlockKind, BlockOf, type Details, type Next, type ParagraphLine } from './block.ts';
import type { Line, Point } from './line.ts';

/** A rule that is offered the rest of a line, from `line.content` on. */
export type BlockStart = (tree: BlockTree, line: Line, container: Block) => Next;

/** Where a dialect may step into the block phase. */
export interface BlockHooks extends ScanHooks {
  /** By the code of the first character of a line's content, before the spec's own starts. */
  blockStarts: ReadonlyMap<number, BlockStart>;
  /** A line that is indented as code, before it becomes that. */
  indentedLine?: BlockStart;
  /** A line that starts no block, before it goes to a paragraph or a table. */
  textLine?: BlockStart;
  /** A line in a fence that is growing, holds a mark or starts like the closer, before it is taken for code or for the closer. */
  fenceLine?(tree: BlockTree, line: Line, fence: Block<'fence'>): Next;
  /** Whether a line with content goes on in an open item, whatever its indentation. If so, the hook skips what it must of that. */
  continuesItem?(tree: BlockTree, line: Line, item: Block<'item'>): boolean | undefined;
  /** A line is searched for tags and for `blockInLine` only if it holds a mark. These find one, and its last character. */
  mark: RegExp;
  markEnd: RegExp;
  /** The index at which a block starts in the middle of a leaf's line. */
  blockInLine?(tree: BlockTree, line: Line, leaf: Block): number | undefined;
  /** Whether what has the form of a link's definition is text. */
  refusesDefinition?(tree: BlockTree, definition: LinkDefinition): boolean | undefined;
}

export type Definition = Block<'definition' | 'footnote'>;

function canHold(parent: BlockKind, child: BlockKind): boolean {
  if (parent === 'list') return child === 'item';
  if (parent === 'table') return child === 'row';
  return parent === 'root' || parent === 'item' || parent === 'quote' || parent === 'element' || parent === 'footnote';
}

/** The blocks so far. Only the chain from `root` to `tip` is open, and only it ever changes. */
export class BlockTree {
  readonly syntax: Syntax<BlockHooks>;
  readonly root: Block<'root'> = new BlockOf('root', undefined, undefined, { line: 1, column: 1, offset: 0 });
  tip: Block = this.root;
  readonly definitions: Definition[] = [];
  /** The line being read. A block closed by an earlier one is closed for good. */
  lineNumber = 1;
  /** How many blocks have been added since the limit on nodes last looked. A row also counts the cells that it may be padded with. */
  added = 0;
  /** Told of each new block. V8 would put an assigned closure in its old heap, where it keeps a dead tree alive. */
  adopter: { adopt(block: Block): void } | undefined;

  constructor(syntax: Syntax<BlockHooks>) {
    this.syntax = syntax;
  }

  /** Opens a block in `container`, or in its nearest ancestor that can hold it. */
  add<Kind extends BlockKind>(kind: Kind, detail: Details[Kind], container: Block, start: Point): Block<Kind> {
    this.closeBelow(container);
    while (!canHold(this.tip.kind, kind)) this.close();
    const parent = this.tip;
    const block = new BlockOf(kind, detail, parent, start) as Block;
    const { last } = parent;
    if (last && last.end.line + 1 < start.line) {
      parent.spread = true;
      if (parent.kind === 'item' && parent.parent) parent.parent.spread = true;
    }
    if (last) last.next = block;
    else parent.first = block;
    this.tip = parent.last = block;
    if (block.kind === 'definition' || block.kind === 'footnote') this.definitions.push(block);
    this.added += block.kind === 'row' ? 1 + Math.min(block.detail.columns, MOST_PADDING) : 1;
    this.adopter?.adopt(block);
    return block as Block<Kind>;
  }

  /** Moves the end of a block, and of those around it. */
  extend(block: Block, end: Point): void {
    for (let each: Block | undefined = block; each; each = each.parent) each.end = end;
  }

  /** Gives the tip its end and closes it. Answers its parent. */
  closeAt(end: Point): Block {
    this.extend(this.tip, end);
    this.close();
    return this.tip;
  }

  closeBelow(container: Block): void {
    while (this.tip.depth > container.depth || (this.tip.kind === 'list' && this.tip.parent === container))
      this.close();
  }

  close(): void {
    if (this.tip.kind === 'paragraph' && this.takeDefinitions(this.tip, false) === undefined) return;
    this.tip.closedAt = this.lineNumber;
    this.tip = this.tip.parent ?? this.root;
  }

  /** Closes the tip with nothing in it, so that another block can stand for its text. Answers its parent. */
  discard(): Block {
    this.tip.text = NO_TEXT;
    this.tip.closedAt = this.lineNumber;
    this.tip = this.tip.parent ?? this.root;
    return this.tip;
  }

  /** Whether the paragraph is one whole definition. */
  endsInDefinition({ text }: Block<'paragraph'>): boolean {
    const definition = this.#scanDefinition(text.toString(), 0, true);
    return typeof definition === 'object' && definition.end === text.length;
  }

  /**
   * Makes blocks of the link definitions at the start of the open paragraph, and answers the paragraph that is left.
   * While `growing`, an unfinished definition is dropped.
   */
  takeDefinitions(paragraph: Block<'paragraph'>, growing: boolean): Block<'paragraph'> | undefined {
    if (!paragraph.detail.mayDefine) return paragraph;
    const text = paragraph.text.toString();
    let definition = this.#scanDefinition(text, 0, growing);
    if (!definition) return paragraph;
    const lines: ParagraphLine[] = [];
    for (let line = paragraph.lastLine; line; line = line.previous) lines.push(line);
    const parent = this.discard();
    let index = 0;
    for (; definition; definition = this.#scanDefinition(text, index, growing)) {
      if (definition === UNFINISHED) return undefined;
      let line = lines.pop() as ParagraphLine;
      const block = this.add(
        'definition',
        { ...definition, identifier: identifierOf(definition.label) },
        parent,
        line.start,
      );
      index = definition.end;
      while (lines.length > 0 && lines[lines.length - 1].index < index) line = lines.pop() as ParagraphLine;
      block.end = line.end;
      this.close();
    }
    if (lines.length === 0) return undefined;
    const rest = this.add('paragraph', {}, parent, lines[lines.length - 1].start);
    for (const line of lines.reverse()) rest.lastLine = { ...line, index: line.index - index, previous: rest.lastLine };
    rest.text = new Rope(text.slice(index));
    rest.end = paragraph.end;
    return rest;
  }

  #scanDefinition(text: string, from: number, growing: boolean): LinkDefinition | Unfinished | undefined {
    const definition = scanDefinition(text, from, growing);
    const isRefused = typeof definition === 'object' && this.syntax.dialect.refusesDefinition?.(this, definition);
    return isRefused ? undefined : definition;
  }
}
