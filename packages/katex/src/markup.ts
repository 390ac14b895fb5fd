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
 * The annotation, which is what a reader copies, gets `source` in place of the TeX that KaTeX was given.
 */
export function readMarkup(markup: string, source: string): View {
  const open: View[][] = [[]];
  for (const [piece, closing, tag, attributes] of markup.matchAll(PIECE)) {
    const siblings = open[open.length - 1];
    if (!tag) siblings.push(decode(piece));
    else if (closing) open.pop();
    else {
      const children: View[] = [];
      siblings.push(h(tag, readAttributes(attributes), tag === 'annotation' ? [source] : children));
      if (!attributes.endsWith('/')) open.push(children);
    }
  }
  return open[0][0];
}

/** Takes the markup of display maths out of its block. */
export function withinLine(markup: string): string {
  return markup.slice(markup.indexOf('>') + 1, markup.lastIndexOf('<')).replace(' display="block"', '');
}
