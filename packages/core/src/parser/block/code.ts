import { skipRun, trim } from '../../text/chars.ts';
import { decode } from '../../text/decode.ts';
import { Rope } from '../../text/rope.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import type { Block } from './block.ts';
import { CODE_INDENT, type Line } from './line.ts';
import { type BlockTree, DONE, type Next } from './tree.ts';

const SHORTEST_FENCE = 3;
const MARKDOWN = /^(?:md|markdown)$/i;

function addCodeLine(tree: BlockTree, line: Line, block: Block<'fence' | 'indented'>): Next {
  const code = block.detail;
  const text = line.rest();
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
  const space = info.search(/[ \t]/);
  const lang = decode(space < 0 ? info : info.slice(0, space)) || null;
  const meta = space < 0 ? null : decode(trim(info.slice(space)));
  const detail = { lines: [], joined: '', count: 0, value: '', marker, indent: line.indent, lang, meta, nested: 0 };
  tree.extend(tree.add('fence', detail, container, line.point(line.content)), line.point());
  return DONE;
}

export function continueFence(tree: BlockTree, line: Line, block: Block<'fence'>): Next {
  const fence = block.detail;
  if (line.growing && line.blank) return DONE;
  if (line.char === fence.marker[0] && line.indent < CODE_INDENT + (block.element ? fence.indent : 0)) {
    const end = skipRun(line.text, line.content);
    const info = trim(line.text.slice(end));
    // This may be the closer, or half of it.
    if (line.growing && !info && line.text.length <= LONGEST_HOLD) return DONE;
    if (end - line.content >= fence.marker.length) {
      if (!info && fence.nested === 0) {
        tree.closeAt(line.point());
        return DONE;
      }
      if (line.ending === 'newline' && tree.syntax.llm && MARKDOWN.test(fence.lang ?? '')) {
        if (!info) fence.nested--;
        else if (/^\w[^`]*$/.test(info)) fence.nested++;
      }
    }
  }
  line.skipIndent(fence.indent);
  return addCodeLine(tree, line, block);
}

export function startIndented(tree: BlockTree, line: Line, container: Block): Next {
  if (tree.tip.kind === 'paragraph') return undefined;
  const start = line.point(line.position);
  line.skipIndent(CODE_INDENT);
  return tree.add('indented', { lines: [], joined: '', count: 0, value: '' }, container, start);
}

export const continueIndented: (tree: BlockTree, line: Line, block: Block<'indented'>) => Next = addCodeLine;
