import { matchAt, skipSpace, trim } from '../../text/chars.ts';
import { identifierOf } from '../scan/link.ts';
import { DEEPEST_NESTING } from '../scan/syntax.ts';
import type { Block, CalloutHead } from './block.ts';
import { CODE_INDENT, type Line } from './line.ts';
import { type BlockTree, DONE, type Next } from './tree.ts';

const LIST_MARKER = /(?:[-+*]|\d{1,9}[.)])(?=[ \t]|$)/y;
const ALERT = /[ \t]*\[!([a-z]+)\][+-]?(?!\S)(.*)/isy;
const DIRECTIVE = /:{3,}[ \t]*(?:([a-z]+)(?![^\s[])(.*)|$)/isy;
const FOOTNOTE = /\[\^((?:[^\s\\[\]]|\\\S){1,999})\]:/y;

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
      if (line.char !== '>' || isIndented(line, block)) return false;
      tree.extend(block, line.point(line.content + 1));
      skipQuoteMarker(line);
      return true;
    case 'item':
      // An item begins with at most one blank line.
      return !(line.blank && !block.first) && skipsIndent(line, block.detail.indent);
    case 'footnote':
    case 'indented':
      return skipsIndent(line, CODE_INDENT);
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

function calloutHead([, kind, title]: RegExpExecArray): CalloutHead {
  return { kind: kind.toLowerCase(), title: trim(title).replace(/^\[(.*)\]$/, '$1') };
}

export function startQuote(tree: BlockTree, line: Line, container: Block): Next {
  if (container.depth >= DEEPEST_NESTING) return undefined;
  const start = line.point(line.content);
  skipQuoteMarker(line);
  const alert = tree.syntax.llm ? matchAt(ALERT, line.text, line.position) : null;
  const quote = tree.add('quote', alert ? calloutHead(alert) : undefined, container, start);
  tree.extend(quote, line.point(alert ? undefined : line.position));
  return alert ? DONE : quote;
}

/** `::: warning Title` opens a callout, and a bare `:::` closes the nearest. */
export function startCallout(tree: BlockTree, line: Line, container: Block): Next {
  const directive = tree.syntax.llm ? matchAt(DIRECTIVE, line.text, line.content) : null;
  if (!directive) return undefined;
  if (directive[1]) {
    if (container.depth >= DEEPEST_NESTING) return undefined;
    tree.extend(tree.add('callout', calloutHead(directive), container, line.point(line.content)), line.point());
    return DONE;
  }
  let callout: Block | undefined = container;
  while (callout && callout.kind !== 'callout') callout = callout.parent;
  if (!callout) return undefined;
  tree.closeBelow(callout);
  tree.closeAt(line.point());
  return DONE;
}

export function startItem(tree: BlockTree, line: Line, container: Block): Next {
  const typed = matchAt(LIST_MARKER, line.text, line.content)?.[0];
  if (!typed || container.depth >= DEEPEST_NESTING) return undefined;
  const number = typed.length > 1 ? Number.parseInt(typed, 10) : null;
  const markerEnd = line.content + typed.length;
  if (container.kind === 'paragraph' && ((number ?? 1) !== 1 || skipSpace(line.text, markerEnd) === line.text.length))
    return undefined;

  const start = line.point(line.content);
  const markerColumns = line.indent + typed.length;
  line.skipTo(markerEnd);
  // After five spaces or more, the item begins with indented code.
  const padding = line.blank || line.indent > CODE_INDENT ? 1 : line.indent;
  line.skipIndent(padding);

  const marker = typed[typed.length - 1];
  const sameList = container.kind === 'list' && container.detail.marker === marker;
  const list = sameList ? container : tree.add('list', { marker, start: number }, container, start);
  const item = tree.add('item', { indent: markerColumns + padding }, list, start);
  tree.extend(item, line.point(markerEnd));
  return item;
}

export function startFootnote(tree: BlockTree, line: Line, container: Block): Next {
  const match = tree.syntax.gfm ? matchAt(FOOTNOTE, line.text, line.content) : null;
  if (!match || container.depth >= DEEPEST_NESTING) return undefined;
  const detail = { label: match[1], identifier: `^${identifierOf(match[1])}` };
  const footnote = tree.add('footnote', detail, container, line.point(line.content));
  line.skipTo(line.content + match[0].length);
  tree.extend(footnote, line.point(line.position));
  line.skipTo(line.content);
  return footnote;
}
