import { skipSpaceBack, trim, withoutHalf } from '../../text/chars.ts';
import { type Block, DONE, type Next } from '../block/block.ts';
import { addCodeLine } from '../block/code.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';
import { hasSentence } from './common/prose.ts';
import { holdsMarkdown } from './nested-fences.ts';

/** ````size = 4;``` ```` and ```` ```That is all```` close their fence. In a string or a comment, backticks are code. */
export function closeInLine(tree: BlockTree, line: Line, fence: Block<'fence'>): Next {
  const { marker, nested } = fence.detail;
  const { text, content } = line;
  if (marker[0] !== '`' || nested > 0 || !text.includes('`')) return undefined;
  const found = text.indexOf(marker, content);
  // Backticks at the edge may be half of a closer.
  const at = found < 0 && line.growing ? withoutHalf(text, marker).length : found;
  if (at < 0 || at === text.length || text.includes('`', at + marker.length)) return undefined;
  const after = trim(text.slice(at + marker.length)) && text.slice(at + marker.length);
  const endsCode = at > content && !holdsMarkdown(fence) && mayEndCode(text.slice(content, at), fence);
  if (!endsCode && (at > content || !after || line.indent > fence.detail.indent)) return undefined;
  // `以上です`, `Then run` or `Done.`, and no info string.
  const PROSE = /^\s*(?:[^\0-\x7f]|\*\*|[A-Z][a-z']*,? [a-z]+(?![\w=])|[A-Z][a-z]+[.!:](?!\S))|^ [a-z]+ [a-z]+ /;
  const closes = after ? PROSE.test(after) : !line.growing;
  if (!closes && (!line.growing || text.length - at > LONGEST_HOLD)) return undefined;

  line.skipIndent(fence.detail.indent);
  const rest = line.rest();
  if (endsCode) addCodeLine(tree, line, fence, rest.slice(0, rest.length - (text.length - skipSpaceBack(text, at))));
  if (!closes) {
    if (endsCode) tree.extend(fence, line.point(at));
    return DONE;
  }
  line.skipTo(at + marker.length);
  line.midLine = true;
  return tree.closeAt(line.point(line.position));
}

/** Backticks are content in a string or a comment, and after words that introduce them. */
function mayEndCode(code: string, { detail }: Block<'fence'>): boolean {
  const isOpen = (text: string, quote: string): boolean => text.split(quote).length % 2 === 0;
  if (['"', "'", '`'].some((quote) => isOpen(code, quote))) return false;
  // How far back a string of several lines is looked for.
  const MOST_LINES = 50;
  if (isOpen(detail.lines.slice(-MOST_LINES).join() + code, '"""')) return false;
  if (/(?:^|\s)(?:#|\/\/|--|\/?\*)\s|[=(/:]\s*$/.test(code)) return false;
  return !/\w\s$/.test(code) || !(hasSentence(code) || /^[A-Z][a-z]+ /.test(code));
}
