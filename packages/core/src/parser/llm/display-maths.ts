import { skipSpace, trim, withoutHalf } from '../../text/chars.ts';
import { Rope } from '../../text/rope.ts';
import { LONGEST_REREAD } from '../../text/stops.ts';
import type { Block } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import { type BlockTree, DONE, type Next } from '../block/tree.ts';
import { looksLikeTex } from './maths/formula.ts';

/** In `so $$⏎x⏎$$`, the last line closes a formula of the paragraph. */
function awaitsCloser(paragraph: Block): boolean {
  const recent = paragraph.text.slice(Math.max(0, paragraph.text.length - LONGEST_REREAD));
  return recent.replace(/`[^`]*`/g, '').split('$$').length % 2 === 0;
}

/** `\[draft\] is a label` and `\[1\] Smith` are prose, but `\[ x \]` alone on its line is not. */
function isBracketedProse(rest: string): boolean {
  const closer = rest.indexOf('\\]');
  if (closer < 0) return /^[a-z]{3}/i.test(rest) && !looksLikeTex(rest);
  const body = rest.slice(0, closer);
  return !looksLikeTex(body) && (trim(rest.slice(closer + 2)).length > 1 || /^\S*[a-z]{3}/i.test(body));
}

export function startMath(tree: BlockTree, line: Line, container: Block): Next {
  const opener = line.text.slice(line.content, line.content + 2);
  if (!tree.syntax.math || (opener !== '$$' && opener !== '\\[')) return undefined;
  const rest = line.text.slice(line.content + 2);
  if (
    opener === '$$'
      ? rest[0] === '$' || (tree.tip.kind === 'paragraph' && awaitsCloser(tree.tip))
      : isBracketedProse(rest)
  ) {
    return undefined;
  }
  const detail = { opener, closer: opener === '$$' ? opener : '\\]', touching: skipSpace(rest, 0) < rest.length };
  const block = tree.add('math', detail, container, line.point(line.content));
  tree.extend(block, line.point());
  line.skipTo(line.content + 2);
  return line.blank ? DONE : block;
}

export function continueMath(tree: BlockTree, line: Line, block: Block<'math'>): Next {
  const { closer, touching } = block.detail;
  if (line.blank) {
    if (touching && !line.growing && !block.text.slice(0, LONGEST_REREAD).includes('\\begin')) abandon(tree, block);
    return DONE;
  }
  const end = line.text.indexOf(closer, line.content);
  const typed = line.text.slice(line.content, end < 0 ? undefined : end);
  const tex = trim(end < 0 && line.growing ? withoutHalf(typed, closer) : typed);
  if (tex) block.text = block.text.append(block.text.length > 0 ? `\n${tex}` : tex);
  if (end < 0) {
    tree.extend(block, line.point());
    return DONE;
  }
  line.skipTo(end + closer.length);
  line.midLine = true;
  return tree.closeAt(line.point(line.position));
}

/** `$$5 a head` was no opener after all: as a formula, it would swallow the rest of the answer. */
function abandon(tree: BlockTree, block: Block<'math'>): void {
  const text = new Rope(block.detail.opener + block.text.toString());
  tree.add('paragraph', {}, tree.discard(), block.start).text = text;
  tree.closeAt(block.end);
}
