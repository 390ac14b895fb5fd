import type { Nodes } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { BLOCK_TAGS, PHRASING_TAGS, REASONING_TAGS, VOID_TAGS } from '../nodes/tags.ts';
import type { ElementNode, Json } from '../nodes/types.ts';
import type { BaseView, ViewBuilder } from './builder.ts';
import { fragment, NOTHING } from './model/create.ts';
import type { Attributes, View, ViewOptions } from './model/types.ts';
import type { Nesting } from './nesting.ts';
import { isInertAttribute, isInertTag } from './policy/guard.ts';
import { asText } from './text.ts';

/** The attributes that HTML may keep, as `tag name=value`. None holds a URL, a style, a class or an id. */
const ALLOWED =
  /^(\w+ (title=|lang=|dir=(ltr|rtl|auto)$|align=(left|right|center|justify)$)|time datetime=|ol type=[1aAiI]$|th scope=(row|col)$|(t[dh] (col|row)span|col(group)? span|ol start|li value|img (width|height))=\d{1,4}%?$)/;
const ALLOWED_FLAG = /^(details open|ol reversed)$/;

/** Names that the HTML parser or the browser treats specially, and that a custom tag therefore cannot keep. */
const NATIVE =
  /^(a(ddress|pplet|rea|rticle|side|udio)|b(asefont|gsound|ody|utton)|di(alog|r)|f(ieldset|ooter)|h(ead(er)?|group|tml)|i(mage|nput)|keygen|listing|m(a(in|rquee|th)|enu)|n(av|obr)|opt(group|ion)|param|r(b|tc)|s(earch|elect|ource|vg)|t(extarea|itle|rack)|video)$/;

/** The attributes of an HTML element that the allow-list lets through. */
export function allowedAttributes(tag: string, typed: Record<string, Json> | undefined): Attributes {
  const attrs: Record<string, string | boolean> = {};
  for (const [name, value] of Object.entries(typed ?? {})) {
    if (ALLOWED_FLAG.test(`${tag} ${name}`)) attrs[name] = true;
    else if (/^\w+$/.test(name) && typeof value === 'string' && ALLOWED.test(`${tag} ${name}=${value}`)) {
      attrs[name] = value;
    }
  }
  return attrs;
}

/** The attributes of a custom tag, with the URL policy applied to `href` and `src`. */
export function customAttributes({ name, attributes }: ElementNode, to: ViewBuilder): Record<string, Json> {
  const { tags, tree, text, source } = to.options as ViewOptions & { tree?: unknown; source?: unknown };
  // The parser makes no element that is not registered, so such a one is a plugin's. A tree from elsewhere may hold any.
  const isOwn = !isRegistered(name, to) && !tree && (text || source);
  const values: Record<string, Json> = {};
  for (const key of isOwn ? Object.keys(attributes) : (tags?.[name]?.attributes ?? [])) {
    const kind = key === 'src' ? 'image' : key === 'href' && 'link';
    const value = kind ? to.url(attributes[key], kind) : attributes[key];
    const isRefused = kind && (value === null || (kind === 'image' && !to.allowsImage(value as string)));
    if (Object.hasOwn(attributes, key) && !isRefused) values[key] = value;
  }
  return values;
}

function isRegistered(name: string, { options }: ViewBuilder): boolean {
  return Object.hasOwn(options.tags ?? {}, name);
}

/** Turns `<a>` and `<img>` into the nodes that Markdown gives, so that no handler of links or images misses them. */
export function asMarkdownNode(node: Nodes): Nodes {
  if (node.type !== 'element' || (node.name !== 'a' && node.name !== 'img')) return node;
  const { href, src, alt, title } = node.attributes;
  const url = asText(node.name === 'a' ? href : src)?.trim();
  if (url === undefined) return node;
  const shared = { url, title: asText(title) };
  return node.name === 'a'
    ? ({ ...shared, type: 'link', children: node.children } as Nodes)
    : { ...shared, type: 'image', alt: asText(alt), data: { attributes: node.attributes } };
}

declare module 'mdast' {
  interface ImageData {
    /** The attributes of the `<img>` that this image was typed as. */
    attributes?: Record<string, Json>;
  }
}

function customTag(node: ElementNode, nesting: Nesting, to: ViewBuilder): View {
  const name = node.name.toLowerCase();
  const keepsName = isInertTag(name) && !NATIVE.test(name) && !BLOCK_TAGS.has(name) && !PHRASING_TAGS.has(name);
  const attrs: Record<string, string | boolean> = { 'data-rm-tag': node.name };
  for (const [key, value] of Object.entries(customAttributes(node, to))) {
    const text = typeof value === 'boolean' ? value : (asText(value) ?? JSON.stringify(value));
    if (isInertAttribute(key, text) && !/^(id|name|style|class(name)?)$/i.test(key)) attrs[key] = text;
  }
  return to.element(node, nesting, keepsName ? name : nesting.judge('div').tag, attrs);
}

function reasoning(node: ElementNode, nesting: Nesting, to: ViewBuilder): View {
  if (!node.pending && runLength(childrenOf(node)) === 0) return NOTHING;
  const { thinking = 'Thinking…', reasoning = 'Reasoning' } = to.options.labels ?? {};
  // `open` is left to the reader, so that no update can undo their choice.
  return to.element(
    node,
    nesting,
    'details',
    { 'data-rm-reasoning': true, 'data-rm-pending': !!node.pending },
    (inside) => [
      to.element(node, inside, 'summary', { 'data-rm-ui': true }, () => [node.pending ? thinking : reasoning]),
      ...to.children(node, inside),
    ],
  );
}

/** Rows that stand directly in a table get the body that a browser would give them. */
function tableContent(node: ElementNode, inside: Nesting, to: ViewBuilder): View[] {
  const children = childrenOf(node);
  for (let at = 0; at < runLength(children); at++) {
    if ((itemAt(children, at) as ElementNode | null)?.name !== 'tr') continue;
    const body = to.element(node, inside, 'tbody', {}, (rows) => to.children(node, rows, at));
    return [...to.children(node, inside, 0, at), body];
  }
  return to.children(node, inside);
}

function htmlContent(node: ElementNode, inside: Nesting, to: ViewBuilder): View[] {
  if (VOID_TAGS.has(node.name)) return [];
  if (inside.parent === 'table') return tableContent(node, inside, to);
  const views = to.children(node, inside);
  // A browser drops the newline after `<pre>`, and hydration would then find other text.
  if (inside.parent === 'pre' && typeof views[0] === 'string') views[0] = views[0].replace(/^\n+/, '');
  return views;
}

/** The view of an allowed HTML element, a reasoning block, or a custom tag: one that is registered, or may be a plugin's. */
export const elementView: BaseView<ElementNode> = (node, nesting, to) => {
  const { name } = node;
  // An image that had a source is an `image` node by now.
  if (name === 'img') return asText(node.attributes.alt) ?? NOTHING;
  if (BLOCK_TAGS.has(name) || PHRASING_TAGS.has(name)) {
    const attrs = {
      ...allowedAttributes(name, node.attributes),
      ...(isRegistered(name, to) && { 'data-rm-tag': name }),
    };
    return to.element(node, nesting, name, attrs, (inside) => htmlContent(node, inside, to));
  }
  if (REASONING_TAGS.has(name) && !isRegistered(name, to)) return reasoning(node, nesting, to);
  return isRegistered(name, to) || to.options.plugins
    ? customTag(node, nesting, to)
    : fragment(to.children(node, nesting));
};
