import { Renderer, type Token } from '@rillmark/core';
import type { View } from '@rillmark/core/view';
import { type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5';

/** A seeded generator (mulberry32), so that a failure can be repeated. */
export function createRandom(seed: number) {
  let state = seed;
  const below = (limit: number) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % limit;
  };
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] };
}

export interface Found {
  tag: string;
  attrs: Record<string, string>;
  text: string;
}

/** What a browser makes of some HTML: its elements in order, its text, and an outline of both. */
export function readHtml(html: string) {
  const elements: Found[] = [];
  let outline = '';
  function visit(node: Html.Node): string {
    if (node.nodeName === '#text') {
      const { value } = node as Html.TextNode;
      outline += squeeze(value);
      return value;
    }
    const { tagName: tag = node.nodeName, attrs = [], childNodes = [] } = node as Html.Element;
    const found = { tag, attrs: Object.fromEntries(attrs.map(({ name, value }) => [name, value])), text: '' };
    elements.push(found);
    outline += `«${tag}:`;
    found.text = childNodes.map(visit).join('');
    outline += '»';
    return found.text;
  }
  const [host] = parseFragment('<div></div>').childNodes;
  const text = parseFragment(host as Html.Element, html, {})
    .childNodes.map(visit)
    .join('');
  return { elements, outline, text: text.trim(), all: (tag: string) => elements.filter((found) => found.tag === tag) };
}

const squeeze = (text: string) => text.replace(/\s/g, '');

/** Writes the outline that was meant, to compare with the one that a browser finds. */
export class OutlineRenderer extends Renderer {
  outline = '';
  open({ tag }: Token) {
    this.outline += `«${tag}:`;
  }
  close() {
    this.outline += '»';
  }
  text(content: string) {
    this.outline += squeeze(content);
  }
  attr() {}
}

/** Every view in a view, itself included, but for strings and what widgets would render. */
export function viewsIn(view: View, skip?: Set<View>, found: Exclude<View, string>[] = []) {
  if (typeof view === 'string' || skip?.has(view)) return found;
  found.push(view);
  if (view.kind !== 'live') for (const child of view.children) viewsIn(child, skip, found);
  return found;
}

/** The text of a view, with its widgets rendered once and the library's own labels left out. */
export function shownText(view: View): string {
  if (typeof view === 'string') return view;
  if (view.kind === 'live') return shownText(view.widget(() => {}).render(view.props));
  return view.kind === 'element' && view.attrs['data-rm-ui'] ? '' : view.children.map(shownText).join('');
}
