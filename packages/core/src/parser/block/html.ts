import { skipSpace } from '../../text/chars.ts';
import { UNFINISHED } from '../scan/syntax.ts';
import { scanTag } from '../scan/tag.ts';
import { type Block, DONE, type Next } from './block.ts';
import type { Line } from './line.ts';
import type { BlockTree } from './tree.ts';

/** CommonMark's first six kinds of HTML block: how each starts, and how it ends if not at a blank line. */
const KINDS: [start: RegExp, end?: RegExp][] = [
  [/^<(?:pre|script|style|textarea)(?:[\s>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [
    /^<\/?(?:address|article|aside|base(?:font)?|blockquote|body|caption|center|col(?:group)?|d[dlt]|details|dialog|di[rv]|fieldset|figcaption|figure|footer|form|frame(?:set)?|h[1-6r]|head(?:er)?|html|iframe|legend|li(?:nk)?|main|menu(?:item)?|nav|noframes|[ou]l|optgroup|option|p|param|search|section|summary|table|t(?:body|[dhr]|foot|head)|title|track)(?:\s|\/?>|$)/i,
  ],
];

/** An HTML block as the spec has it, which only trusted text may pass through. */
export function startHtml(tree: BlockTree, line: Line, container: Block): Next {
  if (tree.syntax.html !== 'trusted') return undefined;
  const text = line.text.slice(line.content);
  const kind = KINDS.find(([start]) => start.test(text));
  if (!kind) {
    // The seventh kind: any tag alone on its line.
    const tag = tree.tip.kind === 'paragraph' ? undefined : scanTag(text, 0, tree.syntax);
    if (!tag || tag === UNFINISHED || skipSpace(text, tag.end) < text.length) return undefined;
  }
  return tree.add('html', { end: kind?.[1] }, container, line.point(line.position));
}

export function continueHtml(tree: BlockTree, line: Line, block: Block<'html'>): Next {
  const text = line.rest();
  block.text = block.text.append(block.text.length > 0 ? `\n${text}` : text);
  tree.extend(block, line.point());
  if (block.detail.end?.test(text)) tree.close();
  return DONE;
}
