import { type Attributes, h, type View } from '@rillmark/core/view';

const PIECE = /<(\/?)(\w+)([^>]*)>|[^<]+/g;
const ATTRIBUTE = /([\w:-]+) ?="([^"]*)"/g;
const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'" };

function decode(text: string): string {
  return text.replace(/&(?:amp|lt|gt|quot|#x27);/g, (entity) => ESCAPES[entity]);
}

function readAttributes(source: string): Attributes {
  return Object.fromEntries(Array.from(source.matchAll(ATTRIBUTE), ([, name, value]) => [name, decode(value)]));
}

/**
 * Turns KaTeX's output into a view. That string is its only public result on a server, and needs no HTML parser:
 * it has one root, every tag is closed, every value is quoted, and five characters are escaped.
 */
export function readMarkup(markup: string): View {
  const open: View[][] = [[]];
  for (const [piece, closing, tag, attributes] of markup.matchAll(PIECE)) {
    const siblings = open[open.length - 1];
    if (!tag) siblings.push(decode(piece));
    else if (closing) open.pop();
    else {
      const children: View[] = [];
      siblings.push(h(tag, readAttributes(attributes), children));
      if (!attributes.endsWith('/')) open.push(children);
    }
  }
  return open[0][0];
}
