import { applyUrlPolicy, textOf } from '@rillmark/core/view';
import type { Nodes, RootContent } from 'mdast';
import { printable } from '../controls.ts';
import { combine, type Span, STYLE } from '../style.ts';
import { attribute, type Element, isBlock } from './html.ts';
import type { Pen } from './pen.ts';

type Look = Omit<Span, 'text'>;

const byName = (groups: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(groups).flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)));

/** By node type or element name. */
const STYLES = byName({
  'strong b': STYLE.bold,
  'emphasis em i cite dfn var': STYLE.italic,
  'delete del s strike': STYLE.strike,
  'ins insert u': STYLE.underline,
  'inlineCode code samp tt': STYLE.cyan,
  'inlineMath math': STYLE.yellow,
  'mark kbd': STYLE.inverse,
  small: STYLE.dim,
  'think thinking thought reasoning': combine(STYLE.dim, STYLE.italic),
});

/** One line of prose, safe to print. */
export function prose(text: string): string {
  return printable(text).replace(/[\t\n\u2028\u2029]/g, ' ');
}

/** The styled text of inline nodes. A block among them gets lines of its own. */
export function spansOf(nodes: readonly RootContent[], pen: Pen, style?: string): Span[] {
  return inside(nodes, pen, { style: combine(pen.style, style) });
}

function inside(nodes: readonly RootContent[], pen: Pen, look: Look): Span[] {
  return nodes.flatMap((node, index) => {
    const parted = index > 0 && (isBlock(node) || isBlock(nodes[index - 1]));
    return parted ? [{ text: '\n' }, ...nodeSpans(node, pen, look)] : nodeSpans(node, pen, look);
  });
}

function nodeSpans(node: RootContent, pen: Pen, outer: Look): Span[] {
  const name: string = node.type === 'element' ? node.name : node.type;
  const look = { ...outer, style: combine(outer.style, STYLES.get(name)) };
  const plain = (text: string): Span => ({ ...look, text: prose(text) });
  if (name === 'break' || name === 'br') return [{ text: '\n' }];
  if (node.type === 'footnoteReference') {
    return [{ ...plain(`[${node.number ?? node.identifier}]`), style: combine(look.style, STYLE.blue) }];
  }
  if (node.type === 'link') return link(node, node.url, pen, look);
  if (node.type === 'image') return image(node.alt, node.url, pen, look);
  if (node.type === 'element' && name === 'a') return link(node, attribute(node, 'href'), pen, look);
  if (node.type === 'element' && name === 'img')
    return image(attribute(node, 'alt'), attribute(node, 'src'), pen, look);
  if (!('children' in node)) return 'value' in node && typeof node.value === 'string' ? [plain(node.value)] : [];

  const content = inside(node.children, pen, look);
  const [before, after] = marksAround(node, name, pen.color);
  return before && content.length > 0 ? [plain(before), ...content, plain(after)] : content;
}

/** Signs for what a terminal, or plain text, has no style for. */
function marksAround(node: Nodes, name: string, color: boolean): [string, string] {
  if (name === 'q') return ['“', '”'];
  if (STYLES.get(name) === STYLE.strike && !color) return ['~~', '~~'];
  const sign = /^sup(erscript)?$/.test(name) ? '^' : /^sub(script)?$/.test(name) ? '_' : '';
  return sign && !/^(\d+|.)$/u.test(textOf(node)) ? [`${sign}(`, ')'] : [sign, ''];
}

function allowedUrl(typed: string | undefined, kind: 'link' | 'image', { options }: Pen): string | undefined {
  // Nothing lifts the policy here: a terminal hands a link to whatever opens its scheme.
  const url = typed && applyUrlPolicy(printable(typed).trim(), kind, { ...options, html: 'safe' });
  return url && !url.startsWith('data:') ? url : undefined;
}

/** The address is printed too: not every terminal has hyperlinks, and a link's text may lie. */
function withAddress(label: (look: Look) => Span[], url: string | undefined, shown: boolean, look: Look): Span[] {
  if (!url || look.url) return label(look);
  const target = /^[a-z][\w+.-]*:/i.test(url) ? url : undefined;
  const spans = label({ style: combine(look.style, STYLE.blue, STYLE.underline), url: target });
  return shown ? spans : [...spans, { text: ` (${url})`, style: combine(look.style, STYLE.dim) }];
}

function link(
  node: Extract<Nodes, { type: 'link' }> | Element,
  typed: string | undefined,
  pen: Pen,
  look: Look,
): Span[] {
  const text = textOf(node);
  const shown = [text, `http://${text}`, `mailto:${text}`].includes(typed ?? '') || !!typed?.startsWith('#');
  return withAddress((inner) => inside(node.children, pen, inner), allowedUrl(typed, 'link', pen), shown, look);
}

function image(alt: string | null | undefined, typed: string | undefined, pen: Pen, look: Look): Span[] {
  const text = alt ? `[image: ${prose(alt)}]` : '[image]';
  return withAddress((inner) => [{ ...inner, text }], allowedUrl(typed, 'image', pen), false, look);
}
