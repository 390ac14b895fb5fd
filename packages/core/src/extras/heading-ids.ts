import { slug } from 'github-slugger';
import { h } from '../view/model/create.ts';
import type { Plugin, ViewContext } from '../view/model/types.ts';
import { textOf } from '../view/text.ts';

declare module 'mdast' {
  interface HeadingData {
    /** Set by `headingIds`, and distinct within a document. */
    slug?: string;
  }
}

/** The prefix keeps the writer from choosing an id of the page's, of another message's or of a footnote's. */
function idOf(name: string, context: ViewContext): string {
  return `${context.id}h-${name}`;
}

/** Gives each heading an id made from GitHub's slug for it, and points links such as `[up](#intro)` to those ids. */
export const headingIds: Plugin = {
  name: 'headingIds',
  transform({ children: [node] }, context) {
    if (node.type !== 'heading') return;

    let name = slug(textOf(node));
    // The second "Step" is `step-1`, which a heading "Step 1" may have taken.
    for (let uses = context.claim(name); uses; uses = context.claim(name)) name = `${name}-${uses}`;
    node.data = { ...node.data, slug: name };
  },
  views: {
    heading(node, context) {
      if (node.data?.slug === undefined || !/^[1-6]$/.test(String(node.depth))) return undefined;
      return h(`h${node.depth}`, { id: idOf(node.data.slug, context) }, context.children(node), { node });
    },
    link: (node, context) =>
      /^#./.test(node.url) ? context.next({ ...node, url: `#${idOf(node.url.slice(1), context)}` }) : undefined,
  },
};
