import { FORMULA, TEX } from '../widgets/shown/from-page.ts';

/** A message, or anything around messages. */
export type Container = Element | ShadowRoot;

/** The content of `<stream-markdown>` is in its shadow root. */
export function contentOf(container: Container): Container {
  return (container as Element).localName === 'stream-markdown'
    ? ((container as Element).shadowRoot ?? container)
    : container;
}

/** A text in the page, or a formula, which counts as its TeX. */
export interface Piece {
  node: Text | Element;
  text: string;
}

/** The library's own words, drawings, and what holds no prose. */
export const UNREAD = '[data-rm-ui], svg, script, style, textarea, select';

/** What starts a line of its own. */
export const LINE =
  'p, li, h1, h2, h3, h4, h5, h6, th, td, dt, dd, pre, div, blockquote, summary, caption, figcaption, ol, ul, tbody, tr, .rm-line, .rm-lines';

/** The text within `parent`, in order, but for what stands in `skipped` elements. Each of those is a piece with no text. */
export function* piecesIn(parent: Node, skipped: string): Generator<Piece> {
  for (let node = parent.firstChild; node; node = node.nextSibling) yield* piecesOf(node, skipped);
}

export function* piecesOf(node: Node, skipped: string): Generator<Piece> {
  if (node instanceof Text) yield { node, text: node.data };
  else if (!(node instanceof Element)) return;
  else if (node.matches(skipped)) yield { node, text: '' };
  else if (node.matches(FORMULA)) yield { node, text: (node.querySelector(TEX) ?? node).textContent };
  else if (node.localName === 'br') yield { node, text: '\n' };
  else yield* piecesIn(node, skipped);
}
