import { search, skipRun, skipSpace, withoutHalf } from '../../text/chars.ts';
import { Backticks } from '../scan/code-span.ts';
import { DEEPEST_NESTING, UNFINISHED } from '../scan/syntax.ts';
import { scanTag, type Tag } from '../scan/tag.ts';
import { type Block, DONE, type Next } from './block.ts';
import type { Line } from './line.ts';
import type { BlockTree } from './tree.ts';

const TAG_OR_CODE = /[<`\\]/g;

/** The open elements that a tag ends, as `<li>` ends the item before it. Every block tag ends a `<p>`. */
const IMPLIED_ENDS: Record<string, RegExp | undefined> = {
  li: /^(?:p|li)$/,
  dt: /^(?:p|d[td])$/,
  dd: /^(?:p|d[td])$/,
  td: /^(?:p|t[dh])$/,
  th: /^(?:p|t[dh])$/,
  tr: /^(?:p|t[dhr])$/,
  tbody: /^t(?:[dhr]|head|body)$/,
};

function findOpen(block: Block, name: string): Block<'element'> | undefined {
  let element = block.element;
  while (element && element.detail.name !== name) element = element.parent?.element;
  return element;
}

function endsLine(line: Line, index: number): boolean {
  return skipSpace(line.text, index) === line.text.length;
}

/** Whether a tag in the middle of a leaf's line ends that leaf. */
function interrupts(tag: Tag, line: Line, leaf: Block): boolean {
  if (tag.closing) return findOpen(leaf, tag.name) !== undefined;
  if (leaf.kind === 'row') return false;
  if (tag.role === 'block' && leaf.element?.detail.role === 'block') return true;
  // `Here it is: <artifact>` holds the blocks that follow, while `wrap it in a <div>` is prose.
  const holdsBlocks = tag.role === 'custom' || tag.name === 'details';
  return holdsBlocks && !tag.empty && line.ending === 'newline' && endsLine(line, tag.end);
}

/** Where a leaf's text ends in the line: at a tag or a dialect's block that interrupts it, or at the line's end. */
export function textEnd(tree: BlockTree, line: Line, leaf: Block): number {
  if (!line.isMarked) return line.text.length;
  const end = findInterruptingTag(tree, line, leaf);
  // A dialect searches the whole line for its blocks, so it is asked only for the line's first leaves.
  const MOST_SEARCHES = 16;
  const block = ++line.leaves <= MOST_SEARCHES && tree.syntax.dialect.blockInLine?.(tree, line, leaf);
  if (!block || block > end) return end;
  line.midLine = false;
  return block;
}

function findInterruptingTag(tree: BlockTree, line: Line, leaf: Block): number {
  const { text } = line;
  if (!leaf.element && !text.endsWith('>')) return text.length;
  const backticks = new Backticks(text);
  let index = line.content;
  for (let at = search(TAG_OR_CODE, text, index); at >= 0; at = search(TAG_OR_CODE, text, index)) {
    if (text[at] === '\\') {
      index = at + 2;
    } else if (text[at] === '`') {
      const end = backticks.skipSpan(at);
      if (end < 0 && line.growing) break;
      index = end < 0 ? skipRun(text, at) : end;
    } else {
      const tag = scanTag(text, at, tree.syntax);
      if (tag === UNFINISHED) break;
      if (tag && at > line.content && interrupts(tag, line, leaf)) return at;
      index = tag ? tag.end : at + 1;
    }
  }
  return text.length;
}

/** Whether a tag at the start of a line opens a block, and not a paragraph. */
function opensBlock(tree: BlockTree, line: Line, tag: Tag): boolean {
  if (tag.role === 'block' || tag.holdsProse) return true;
  if (tag.role === 'phrasing') {
    return !tag.empty && !line.growing && !line.midLine && tree.tip.kind !== 'paragraph' && endsLine(line, tag.end);
  }
  if (tag.role === 'unknown') return false;
  // `<Cite id="1" /> says so` is a sentence, and another tag may follow on the line.
  const closer = tag.empty ? '' : `</${tag.name}>`;
  const end = line.text.indexOf(closer, tag.end);
  const after = skipSpace(line.text, end + closer.length);
  return end < 0 || after === line.text.length || line.text[after] === '<';
}

function closeElement(tree: BlockTree, line: Line, tag: Tag): Next {
  const element = findOpen(tree.tip, tag.name);
  if (!element) return undefined;
  tree.closeBelow(element);
  line.skipTo(tag.end);
  line.midLine = tag.role === 'block' || tag.role === 'phrasing';
  return tree.closeAt(line.point(tag.end));
}

function startLiteral(tree: BlockTree, line: Line, container: Block, tag: Tag | undefined): Next {
  const closer = tag ? `</${tag.name}>` : '-->';
  const block = tree.add('literal', { closer, tag }, container, line.point(line.content));
  line.skipTo(tag ? tag.end : line.content + 2);
  tree.extend(block, line.point());
  return line.blank ? DONE : block;
}

/** An allowed HTML element or a custom tag, which is a container from its opening tag to its closing one. */
export function startElement(tree: BlockTree, line: Line, container: Block): Next {
  const { syntax } = tree;
  if (syntax.html === 'safe' && line.text.startsWith('<!--', line.content))
    return startLiteral(tree, line, container, undefined);
  const tag = scanTag(line.text, line.content, syntax);
  if (!tag || tag === UNFINISHED) return undefined;
  if (tag.closing) return closeElement(tree, line, tag);
  if (container.depth >= DEEPEST_NESTING || !opensBlock(tree, line, tag)) return undefined;

  let parent = container;
  const ended = IMPLIED_ENDS[tag.name] ?? /^p$/;
  while (tag.role === 'block' && parent.element?.parent && ended.test(parent.element.detail.name))
    parent = parent.element.parent;
  if (!tag.empty && (tag.literal || (tag.role === 'block' && tag.name === 'pre')))
    return startLiteral(tree, line, parent, tag);
  return addElement(tree, line, parent, tag);
}

/** Opens the element whose tag starts the line's content. */
export function addElement(tree: BlockTree, line: Line, parent: Block, tag: Tag): Next {
  const element = tree.add('element', tag, parent, line.point(line.content));
  line.skipTo(tag.end);
  line.midLine = tag.role === 'block';
  tree.extend(element, line.point(tag.end));
  if (tag.empty) tree.close();
  return tree.tip;
}

export function continueLiteral(tree: BlockTree, line: Line, block: Block<'literal'>): Next {
  const { closer } = block.detail;
  const outer = block.element?.detail;
  // One that is left open must not take the closer of the prose around it, and all that follows.
  if (outer?.role === 'prose' && line.text.startsWith(`</${outer.name}>`, line.content)) return tree.closeAt(block.end);
  const rest = line.rest();
  const end = rest.indexOf(closer);
  // A newline is added with the line after it, so that the text does not end in one.
  const newline = block.text.length > 0 && line.number > block.start.line && end !== 0 ? '\n' : '';
  if (end < 0) {
    const text = line.growing ? withoutHalf(rest, closer) : rest;
    if (text || !line.growing) block.text = block.text.append(newline + text);
    tree.extend(block, line.point());
    return DONE;
  }
  block.text = block.text.append(newline + rest.slice(0, end));
  line.skipTo(line.text.length - rest.length + end + closer.length);
  return tree.closeAt(line.point(line.position));
}
