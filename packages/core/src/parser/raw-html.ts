import { skipSpace } from '../text/chars.ts';
import { type Block, DONE, type Next } from './block/block.ts';
import { startElement } from './block/element.ts';
import type { Line } from './block/line.ts';
import type { BlockTree } from './block/tree.ts';
import { scanAngledLink } from './inline/autolink.ts';
import type { Scanner } from './inline/scanner.ts';
import type { Habit } from './llm/common/dialect.ts';
import { UNFINISHED } from './scan/syntax.ts';
import { scanTag } from './scan/tag.ts';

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

/** HTML as the spec has it, which only trusted text may pass through. */
export const rawHtml: Habit = {
  blockStarts: {
    '<': (tree, line, container) => startElement(tree, line, container) ?? startHtml(tree, line, container),
  },
  inlineStarts: { '<': (scanner, at) => scanAngledLink(scanner, at) || scanHtml(scanner, at) },
};

function startHtml(tree: BlockTree, line: Line, container: Block): Next {
  const text = line.text.slice(line.content);
  const kind = KINDS.find(([start]) => start.test(text));
  if (!kind) {
    // The seventh kind: any tag alone on its line.
    const tag = tree.tip.kind === 'paragraph' ? undefined : scanTag(text, 0, tree.syntax);
    if (!tag || tag === UNFINISHED || skipSpace(text, tag.end) < text.length) return undefined;
  }
  const end = kind?.[1];
  const takeLine = (next: Line): Next => {
    const rest = next.rest();
    block.text = block.text.append(block.text.length > 0 ? `\n${rest}` : rest);
    tree.extend(block, next.point());
    if (end?.test(rest)) tree.close();
    return DONE;
  };
  const block = tree.add('html', { end, takeLine }, container, line.point(line.position));
  return block;
}

/** A tag that is not registered, a comment, an instruction, a declaration or CDATA. */
function scanHtml(scanner: Scanner, start: number): boolean {
  const { text, syntax } = scanner;
  const take = (end: number): boolean =>
    !!scanner.take(start, end, '', { type: 'html', value: text.slice(start, end) });
  const tag = scanTag(text, start, syntax);
  if (tag) return tag !== UNFINISHED && tag.role === 'unknown' && take(tag.end);
  const opener = /^<(?:!--|\?|!\[CDATA\[|![a-z])/i.exec(text.slice(start, start + 9))?.[0];
  if (!opener) return false;
  const closer = opener === '<!--' ? '-->' : opener === '<?' ? '?>' : opener.length > 3 ? ']]>' : '>';
  const end = scanner.find(closer, start + 2);
  return end < 0 ? scanner.hold(start) : take(end + closer.length);
}
