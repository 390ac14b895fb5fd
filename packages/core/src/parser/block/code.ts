import { skipRun, skipSpace, trim } from '../../text/chars.ts';
import { decode } from '../../text/decode.ts';
import { Rope } from '../../text/rope.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import { type Block, type CodeLines, DONE, type Next } from './block.ts';
import { CODE_INDENT, type Line } from './line.ts';
import type { BlockTree } from './tree.ts';

export const SHORTEST_FENCE = 3;

export function noCodeLines(): CodeLines {
  return { lines: [], joined: '', count: 0, value: '' };
}

/** Adds the rest of the line, or as much of it as is `text`. */
export function addCodeLine(
  tree: BlockTree,
  line: Line,
  block: Block<'fence' | 'indented'>,
  text: string = line.rest(),
): Next {
  const code = block.detail;
  const counts = block.kind === 'fence' || !line.blank;
  if (counts) tree.extend(block, line.point());
  if (line.ending !== 'newline') {
    if (counts) block.text = new Rope(text);
    return DONE;
  }
  code.lines.push(text);
  const value = code.joined + text;
  code.joined = `${value}\n`;
  if (counts) {
    code.count = code.lines.length;
    code.value = value;
  }
  return DONE;
}

export function startFence(tree: BlockTree, line: Line, container: Block): Next {
  const marker = line.text.slice(line.content, skipRun(line.text, line.content));
  if (marker.length < SHORTEST_FENCE) return undefined;
  const info = trim(line.text.slice(line.content + marker.length));
  if (marker[0] === '`' && info.includes('`')) return undefined;
  addFence(tree, line, container, marker, info);
  return DONE;
}

export function addFence(tree: BlockTree, line: Line, container: Block, marker: string, info: string): Block<'fence'> {
  const space = info.search(/[ \t]/);
  const lang = decode(space < 0 ? info : info.slice(0, space)) || null;
  const meta = space < 0 ? null : decode(trim(info.slice(space)));
  const detail = { lines: [], joined: '', count: 0, value: '', marker, indent: line.indent, lang, meta, nested: 0 };
  const fence = tree.add('fence', detail, container, line.point(line.content));
  tree.extend(fence, line.point());
  return fence;
}

/** The index after the run of the fence's own character that starts the line, or -1. */
export function skipFenceMarker(line: Line, { detail, element }: Block<'fence'>): number {
  const isMarker = line.char === detail.marker[0] && line.indent < CODE_INDENT + (element ? detail.indent : 0);
  return isMarker ? skipRun(line.text, line.content) : -1;
}

export function addFenceLine(tree: BlockTree, line: Line, fence: Block<'fence'>): Next {
  line.skipIndent(fence.detail.indent);
  return addCodeLine(tree, line, fence);
}

export function continueFence(tree: BlockTree, line: Line, fence: Block<'fence'>): Next {
  const markerEnd = skipFenceMarker(line, fence);
  const onlyMarker = markerEnd >= 0 && skipSpace(line.text, markerEnd) === line.text.length;
  // This may be the closer, or half of it.
  if (line.growing && (line.blank || (onlyMarker && line.text.length <= LONGEST_HOLD))) return DONE;
  const isPlain = !line.growing && !line.isMarked && markerEnd < 0;
  const next = !isPlain && tree.syntax.dialect.fenceLine?.(tree, line, fence);
  if (next) return next;
  if (!onlyMarker || markerEnd - line.content < fence.detail.marker.length) return addFenceLine(tree, line, fence);
  tree.closeAt(line.point());
  return DONE;
}

export function startIndented(tree: BlockTree, line: Line, container: Block): Next {
  if (tree.tip.kind === 'paragraph') return undefined;
  const start = line.point(line.position);
  line.skipIndent(CODE_INDENT);
  return tree.add('indented', noCodeLines(), container, start);
}

export function continueIndented(tree: BlockTree, line: Line, block: Block<'indented'>): Next {
  return block.detail.takeLine?.(line) ?? addCodeLine(tree, line, block);
}
