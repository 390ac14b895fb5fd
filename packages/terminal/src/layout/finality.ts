import { childrenOf, itemAt, runLength } from '@rillmark/core/view';
import type { Nodes, Root, RootContent } from 'mdast';

/** Past this many characters, a line will not turn out to start another kind of block. */
const DECIDED_LENGTH = 200;

/** How many lines of source a reference waits for its definition, holding back all that follows it. */
const PATIENCE = 300;
/** The same for other brackets. They are rarely a reference, and often `Dear [Name]` at the top of a long answer. */
const SHORT_PATIENCE = 8;
/** `[text][label]`, `[label][]`, `[^note]` or `[1]`. */
const REFERENCE = /\]\[|\[\^|\[\d+\]/;

/** Decides what later text can no longer change, since a line that has scrolled off the screen is there for good. */
export class Finality {
  /** Labels that were printed as typed, after waiting in vain. */
  readonly abandoned: Set<string>;
  readonly #tree: Root;
  /** How many lines of source have their newline; `Infinity` once nothing more will come. */
  readonly #completeLines: number;

  constructor(tree: Root, completeLines: number, abandoned: Set<string>) {
    this.#tree = tree;
    this.#completeLines = completeLines;
    this.abandoned = abandoned;
  }

  /** The same, as if the text ended here. */
  ended(): Finality {
    return new Finality(this.#tree, Infinity, this.abandoned);
  }

  /** Whether a block has ended, in a parent that has not. */
  isClosed(node: RootContent, next: RootContent | undefined): boolean {
    const lineAfter = (node.position?.end.line ?? Infinity) + 1;
    const blankLineFollows = lineAfter <= this.#completeLines && lineAfter !== next?.position?.start.line;
    if (blankLineFollows && endsAtBlankLine(node)) return true;
    if (!next?.position) return false;
    const { start, end } = next.position;
    // A header with no delimiter row yet may be the last line of the paragraph before it.
    if (next.type === 'table' && start.line >= this.#completeLines) return false;
    return start.line <= this.#completeLines || (end.offset ?? 0) - (start.offset ?? 0) > DECIDED_LENGTH;
  }

  /** Whether a closed block must wait for a definition that would change it. */
  awaitsDefinition(node: Nodes): boolean {
    if (this.#completeLines === Infinity) return false;
    const prose = this.#proseOf(node);
    const labels = prose.match(/\[[^[\]]+\]/g);
    if (!labels) return false;
    const waited = this.#completeLines - (node.position?.end.line ?? Infinity);
    if (waited <= (REFERENCE.test(prose) ? PATIENCE : SHORT_PATIENCE)) return true;
    for (const label of labels) this.abandoned.add(label.slice(1, -1).trim().replace(/\s+/g, ' ').toLowerCase());
    return false;
  }

  #proseOf(node: Nodes): string {
    if (node.type === 'text') return node.value;
    // A mark that never gets its footnote is text in the end.
    if (node.type === 'footnoteReference' && !this.#hasFootnote(node.identifier)) return `[^${node.identifier}]`;
    return 'children' in node ? node.children.map((child) => this.#proseOf(child)).join('') : ' ';
  }

  #hasFootnote(identifier: string): boolean {
    const blocks = childrenOf(this.#tree);
    for (let index = runLength(blocks) - 1; index >= 0; index--) {
      const block = itemAt(blocks, index);
      if (block.type !== 'footnoteDefinition') break;
      if (block.identifier === identifier) return true;
    }
    return false;
  }
}

/** A list, a quote or indented code may go on after a blank line. Of code, only a fence has a language. */
function endsAtBlankLine(node: RootContent): boolean {
  if (node.pending) return false;
  return node.type === 'code' ? !!node.lang : /^(paragraph|heading|thematicBreak|table|math)$/.test(node.type);
}

/** A character that a later one may pair up with. */
const OPENER = /[*~](?![ \n])|(?:^|[^\p{L}\p{N}])_(?![ \n])|[`[$\\]|<[a-z/!?]/iu;

/** Whether text in an open paragraph will look the same, whatever follows. */
export function isPlainForGood(text: string): boolean {
  return !OPENER.test(text);
}

/** The same for a node. */
export function isSettled(node: RootContent): boolean {
  if (node.pending || node.type === 'footnoteReference') return false;
  if (node.type === 'text') return isPlainForGood(node.value);
  return !('children' in node) || node.children.every(isSettled);
}
