import type { Image, Nodes, Root, RootContent } from 'mdast';
import { BLOCK_TAGS, PHRASING_TAGS, REASONING_TAGS } from '../nodes/tags.ts';
import type { ElementNode } from '../nodes/types.ts';
import { allowedAttributes, asMarkdownNode } from '../view/elements.ts';
import type { RenderOptions } from '../view/model/types.ts';
import { Nesting } from '../view/nesting.ts';
import { guardViews } from '../view/policy/guard.ts';
import { asText, textOf } from '../view/text.ts';
import { Viewer } from '../view/viewer.ts';
import { toAlert } from './alerts.ts';
import { bareParagraph, checkRoot, DEEPEST, html, isBlock, nodesIn, text } from './nodes.ts';
import { nodesOfPlugin } from './plugin-nodes.ts';
import { openingTag, tagged, tagOf } from './tags.ts';
import { needsBlankLines, withoutPipes, writableLine } from './writable.ts';

/**
 * A copy of a Rillmark tree in the nodes that remark and rehype know: mdast with GFM and maths. The HTML and URL policy
 * is applied on the way, so pass the options that `toHtml` would get.
 */
export function toMdast(tree: Root, options: RenderOptions = {}): Root {
  checkRoot(tree, 'toMdast');
  const children = new Exporter(options).blocks(nodesIn(tree), new Nesting());
  return placed({ type: 'root', children }, tree) as Root;
}

/** A node whose fields are checked where it is made. */
type Made = { type: string } & Record<string, unknown>;

function placed(made: Made | RootContent, { position }: Nodes): Nodes {
  return (position ? { ...made, position: { start: { ...position.start }, end: { ...position.end } } } : made) as Nodes;
}

const string = (value: unknown): string => asText(value) ?? '';
const optional = (value: unknown): string | null => asText(value) || null;

const withAttributes = (node: ElementNode): ElementNode => ({ ...node, attributes: node.attributes ?? {} });

function labelled(node: { identifier: string; label?: string | null | undefined }): object {
  return { identifier: string(node.identifier), label: asText(node.label) ?? string(node.identifier) };
}

/** The `data` that remark-math gives, by which rehype-katex finds a formula. */
function formula(tex: string, kind: 'inline' | 'display'): object {
  const [properties, children] = [{ className: ['language-math', `math-${kind}`] }, [text(tex)]];
  if (kind === 'inline') return { hName: 'code', hProperties: properties, hChildren: children };
  return { hName: 'pre', hChildren: [{ type: 'element', tagName: 'code', properties, children }] };
}

/** Whether an element stands among blocks, as `<div>` does. A custom tag does so unless it stands beside text. */
function isBlockElement(node: ElementNode, neighbours: (RootContent | undefined)[]): boolean {
  if (BLOCK_TAGS.has(node.name) || REASONING_TAGS.has(node.name) || nodesIn(node).some(isBlock)) return true;
  return !PHRASING_TAGS.has(node.name) && neighbours.every((it) => !it || it.type === 'element' || isBlock(it));
}

/** Builds each node from its known fields alone, so that nothing in a tree from outside, such as `data.hName`, gets by. */
class Exporter {
  readonly #viewer: Viewer;
  #depth = 0;
  #inCell = false;

  constructor(options: RenderOptions) {
    const host = { id: options.idPrefix ?? '', options: { ...options, dir: 'ltr' as const } };
    const layers = (options.plugins ?? []).map(({ views }) => guardViews(views));
    this.#viewer = new Viewer({ ...host, report: options.onError ?? console.error }, layers);
  }

  blocks(nodes: RootContent[], nesting: Nesting): RootContent[] {
    const parts: RootContent[][] = [];
    let line: RootContent[] = [];
    const endLine = (): void => {
      const children = line.length ? this.#line(line, nesting.inside('p')) : [];
      if (children.length) parts.push([bareParagraph(children)]);
      line = [];
    };
    for (const [at, node] of nodes.entries()) {
      if (this.#standsAlone(node, [nodes[at - 1], nodes[at + 1]])) {
        endLine();
        parts.push(this.#deeper(node, () => this.#block(node, nesting)) ?? this.blocks([text(textOf(node))], nesting));
      } else line.push(node);
    }
    endLine();
    return parts.flat();
  }

  #standsAlone(node: RootContent, neighbours: (RootContent | undefined)[]): boolean {
    if (node.type === 'element') return isBlockElement(node, neighbours);
    if (node.type === 'html') return this.#viewer.options.html === 'trusted';
    return isBlock(node) || nodesIn(node).some(isBlock);
  }

  /** Converts a node, unless it lies too deep. If it stays one node, it keeps its position. */
  #deeper(node: Nodes, convert: () => Made | RootContent[]): RootContent[] | undefined {
    if (this.#depth >= DEEPEST) return undefined;
    this.#depth++;
    const made = convert();
    this.#depth--;
    return Array.isArray(made) ? made : [placed(made, node) as RootContent];
  }

  #block(node: RootContent, nesting: Nesting): Made | RootContent[] {
    const { type } = node;
    const blocks = (tag: string): RootContent[] => this.blocks(nodesIn(node), nesting.inside(tag));
    const line = (nodes = nodesIn(node)): RootContent[] => this.#line(nodes, nesting.inside('p'));
    switch (node.type) {
      case 'paragraph': {
        const children = line();
        return children.length ? { type, children } : [];
      }
      case 'heading':
        return { type, depth: [1, 2, 3, 4, 5].includes(node.depth) ? node.depth : 6, children: line() };
      case 'blockquote':
        return { type, children: blocks(type) };
      case 'callout': {
        const title = line(Array.isArray(node.titleChildren) ? node.titleChildren : [text(string(node.title))]);
        const label = asText(this.#viewer.options.labels?.callouts?.[node.kind]);
        return { ...toAlert(node, title, blocks('div'), label) };
      }
      case 'list': {
        const children = nodesIn(node).map((item) => placed(this.#item(item, nesting.inside('li')), item));
        const start = node.ordered && Number.isInteger(node.start) ? node.start : null;
        return { type, ordered: !!node.ordered, start, spread: !!node.spread, children };
      }
      case 'table':
        return this.#table(node, nesting.inside('td'));
      case 'code':
        return { type, lang: optional(node.lang), meta: optional(node.meta), value: string(node.value) };
      case 'math':
        return { type, meta: optional(node.meta), value: string(node.value), data: formula(textOf(node), 'display') };
      case 'thematicBreak':
        return { type };
      case 'html':
        return { type, value: string(node.value) };
      case 'definition': {
        const url = this.#viewer.url(node.url, 'link');
        return url === null ? [] : { type, ...labelled(node), url, title: optional(node.title) };
      }
      case 'footnoteDefinition':
        return { type, ...labelled(node), children: blocks('li') };
      case 'element':
        return this.#blockElement(withAttributes(node), nesting);
      default:
        return this.blocks(nodesOfPlugin(node, this.#viewer), nesting);
    }
  }

  #item(node: RootContent, nesting: Nesting): Made {
    const item = node.type === 'listItem' ? node : undefined;
    const children = this.blocks(item ? nodesIn(item) : [node], nesting);
    const checked = typeof item?.checked === 'boolean' ? item.checked : null;
    const number = item?.number;
    // mdast has no field for an item's own number, but rehype can be told of it.
    const typed = Number.isInteger(number) && { number, data: { hProperties: { value: number } } };
    return { type: 'listItem', spread: !!item?.spread || needsBlankLines(children), checked, ...typed, children };
  }

  #table(node: RootContent & { type: 'table' }, nesting: Nesting): Made | RootContent[] {
    this.#inCell = true;
    const children = nodesIn(node).map((row) => {
      const cells = nodesIn(row).map((cell) => ({ type: 'tableCell', children: this.#line(nodesIn(cell), nesting) }));
      return placed({ type: 'tableRow', children: cells }, row);
    });
    this.#inCell = false;
    const align = Array.isArray(node.align) ? node.align.map(optional) : null;
    return children.length ? { type: 'table', align, children } : [];
  }

  #blockElement(node: ElementNode, nesting: Nesting): Made | RootContent[] {
    // No blank line ends a `<pre>` in Markdown, so nothing in it could be escaped.
    if (node.name === 'pre') return { type: 'code', lang: null, meta: null, value: textOf(node) };
    const tag = tagOf(node, nesting, this.#viewer);
    const content = this.blocks(nodesIn(node), tag ? nesting.inside(tag.name) : nesting);
    const [only] = content;
    const isPlainParagraph =
      tag && openingTag(tag).value === '<p>' && content.length === 1 && only.type === 'paragraph';
    if (isPlainParagraph) return { type: 'paragraph', children: only.children };
    return tag ? tagged(tag, content) : content;
  }

  #line(nodes: RootContent[], nesting: Nesting): RootContent[] {
    return writableLine(this.#inlines(nodes, nesting));
  }

  #inlines(nodes: RootContent[], nesting: Nesting): RootContent[] {
    return nodes.flatMap((node) => this.#deeper(node, () => this.#inline(node, nesting)) ?? text(textOf(node)));
  }

  #inline(typed: RootContent, nesting: Nesting): Made | RootContent[] {
    const node = asMarkdownNode(typed.type === 'element' ? withAttributes(typed) : typed);
    const { type } = node;
    const content = (inside = nesting): RootContent[] => this.#inlines(nodesIn(node), inside);
    switch (node.type) {
      case 'text':
        return { type, value: string(node.value) };
      case 'html':
        return { type: this.#viewer.options.html === 'trusted' ? type : 'text', value: string(node.value) };
      case 'break':
        return this.#inCell ? [html('<br>')] : { type };
      case 'emphasis':
      case 'strong':
      case 'delete': {
        const children = writableLine(content());
        return children.length ? { type, children } : [];
      }
      case 'inlineCode': {
        const value = string(node.value);
        // In a cell, the backslash that is written before a pipe would be escaped by this one.
        if (this.#inCell && value.includes('\\|')) return tagged({ name: 'code', attrs: {} }, [text(value)]);
        return value ? { type, value } : [];
      }
      case 'inlineMath': {
        const tex = string(node.value);
        return tex ? { type, value: this.#inCell ? withoutPipes(tex) : tex, data: formula(tex, 'inline') } : [];
      }
      case 'link': {
        const url = node.pending || nesting.linked ? null : this.#viewer.url(node.url, 'link');
        if (url === null) return content();
        return { type, url, title: optional(node.title), children: writableLine(content(nesting.inside('a'))) };
      }
      case 'image':
        return node.pending ? [] : this.#image(node, nesting);
      case 'footnoteReference':
        return { type, ...labelled(node) };
      case 'element': {
        if (node.name === 'img') return [text(string(node.attributes.alt))];
        const tag = tagOf(node, nesting, this.#viewer);
        return tag ? tagged(tag, content(nesting.inside(tag.name))) : content();
      }
      default:
        return this.#inlines(nodesOfPlugin(node, this.#viewer), nesting);
    }
  }

  #image(node: Image, nesting: Nesting): Made | RootContent[] {
    const [url, alt, title] = [this.#viewer.url(node.url, 'image'), string(node.alt), optional(node.title)];
    if (url === null) return [text(alt)];
    if (!this.#viewer.allowsImage(url)) {
      return nesting.linked ? [text(alt || url)] : { type: 'link', url, title, children: [text(alt || url)] };
    }
    const attrs = allowedAttributes('img', node.data?.attributes);
    // Markdown has no way to write a size.
    if (Object.keys(attrs).some((name) => name !== 'title'))
      return tagged({ name: 'img', attrs: { ...attrs, src: url, alt } }, []);
    return { type: 'image', url, title, alt };
  }
}
