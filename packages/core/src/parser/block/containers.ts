import { charAt, matchAt, skipSpace, testAt } from '../../text/chars.ts';
import { identifierOf } from '../scan/link.ts';
import { DEEPEST_NESTING } from '../scan/syntax.ts';
import type { Block, Next } from './block.ts';
import { CODE_INDENT, type Line } from './line.ts';
import type { BlockTree } from './tree.ts';

const NUMBER = /\d{1,9}[.)]/y;

/** Inside an HTML element, indentation is layout and not code. */
export function isIndented(line: Line, container: Block): boolean {
  return line.indent >= CODE_INDENT && !container.element;
}

function skipQuoteMarker(line: Line): void {
  line.skipTo(line.content + 1);
  line.skipIndent(1);
}

/** Whether the line goes on in an open block. If so, the block's own prefix has been skipped. */
export function continues(tree: BlockTree, line: Line, block: Block): boolean {
  switch (block.kind) {
    case 'quote':
      if (block.detail.closer) return true;
      if (line.char !== '>' || isIndented(line, block)) return false;
      tree.extend(block, line.point(line.content + 1));
      skipQuoteMarker(line);
      return true;
    case 'item':
      // An item begins with at most one blank line.
      if (line.blank) return block.first !== undefined && skipsIndent(line, block.detail.indent);
      return tree.syntax.dialect.continuesItem?.(tree, line, block) || skipsIndent(line, block.detail.indent);
    case 'footnote':
      return skipsIndent(line, CODE_INDENT);
    case 'indented':
      return block.detail.takeLine !== undefined || skipsIndent(line, CODE_INDENT);
    case 'paragraph':
    case 'table':
      return !line.blank;
    case 'html':
      return !line.blank || block.detail.end !== undefined;
    default:
      return true;
  }
}

function skipsIndent(line: Line, columns: number): boolean {
  if (line.indent < columns && !line.blank) return false;
  line.skipIndent(columns);
  return true;
}

export function startQuote(tree: BlockTree, line: Line, container: Block): Next {
  if (container.depth >= DEEPEST_NESTING) return undefined;
  const quote = tree.add('quote', {}, container, line.point(line.content));
  skipQuoteMarker(line);
  tree.extend(quote, line.point(line.position));
  return quote;
}

/** The marker of a list's item, if one starts the line's content. */
export function listMarker({ text, content, char }: Line): string | undefined {
  let marker: string;
  if (char === '-' || char === '*' || char === '+') marker = char;
  else if (char <= '9' && testAt(NUMBER, text, content)) marker = text.slice(content, NUMBER.lastIndex);
  else return undefined;
  const after = charAt(text, content + marker.length);
  return after === ' ' || after === '\t' ? marker : undefined;
}

export function startItem(tree: BlockTree, line: Line, container: Block): Next {
  const typed = listMarker(line);
  return typed ? addItem(tree, line, container, typed) : undefined;
}

/** Opens the item whose marker, as `typed`, starts the line's content. */
export function addItem(tree: BlockTree, line: Line, container: Block, typed: string): Next {
  if (container.depth >= DEEPEST_NESTING) return undefined;
  const number = typed.length > 1 ? Number.parseInt(typed, 10) : null;
  const markerEnd = line.content + typed.length;
  if (container.kind === 'paragraph' && ((number ?? 1) !== 1 || skipSpace(line.text, markerEnd) === line.text.length))
    return undefined;

  const start = line.point(line.content);
  const markerIndent = line.indent;
  line.skipTo(markerEnd);
  // After five spaces or more, the item begins with indented code.
  const padding = line.blank || line.indent > CODE_INDENT ? 1 : line.indent;
  line.skipIndent(padding);

  const marker = typed[typed.length - 1];
  const sameList = container.kind === 'list' && container.detail.marker === marker;
  const list = sameList ? container : tree.add('list', { marker, start: number }, container, start);
  const before = (list.last as Block<'item'> | undefined)?.detail;
  const step = (number ?? 0) - (before?.number ?? 0);
  const counts = !before || number === null || (before.counts && step === 1);
  const repeats = !before || (before.repeats && step === 0);
  const indent = markerIndent + typed.length + padding;
  const item = tree.add('item', { markerIndent, indent, number, counts, repeats }, list, start);
  tree.extend(item, line.point(markerEnd));
  return item;
}

export function startFootnote(tree: BlockTree, line: Line, container: Block): Next {
  const FOOTNOTE = /\[\^((?:[^\s\\[\]]|\\\S){1,999})\]:/y;
  const match = tree.syntax.gfm ? matchAt(FOOTNOTE, line.text, line.content) : null;
  if (!match || container.depth >= DEEPEST_NESTING) return undefined;
  const detail = { label: match[1], identifier: `^${identifierOf(match[1])}` };
  const footnote = tree.add('footnote', detail, container, line.point(line.content));
  line.skipTo(line.content + match[0].length);
  tree.extend(footnote, line.point(line.position));
  line.skipTo(line.content);
  return footnote;
}
