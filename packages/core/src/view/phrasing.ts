import type { Image } from 'mdast';
import type { BaseViews } from './builder.ts';
import { allowedAttributes } from './elements.ts';
import { fragment, h } from './model/create.ts';
import type { Attributes, View } from './model/types.ts';
import { isExternal } from './policy/url.ts';
import { asText } from './text.ts';

const NEW_TAB = { target: '_blank', rel: 'noopener noreferrer nofollow' };
const PRIVATE_IMAGE = { loading: 'lazy', decoding: 'async', referrerpolicy: 'no-referrer' };

export function linkAttributes(href: string, title: unknown): Attributes {
  return { href, title: asText(title) || undefined, ...(isExternal(href) && NEW_TAB) };
}

export function imageAttributes({ alt, title, data }: Image, src: string): Attributes {
  const typed = allowedAttributes('img', data?.attributes);
  // `src` comes last: a browser may start the request as soon as it is set.
  return { ...PRIVATE_IMAGE, ...typed, alt: asText(alt) ?? '', title: asText(title) || undefined, src };
}

export const empty = (): View[] => [];

/** The views of what stands within a line. */
export const phrasingViews: BaseViews = {
  text: (node) => asText(node.value) ?? '',
  emphasis: (node, nesting, to) => to.element(node, nesting, 'em'),
  strong: (node, nesting, to) => to.element(node, nesting, 'strong'),
  delete: (node, nesting, to) => to.element(node, nesting, 'del'),
  break: (node, nesting, to) => to.element(node, nesting, 'br', {}, empty),
  inlineCode: (node, nesting, to) => to.element(node, nesting, 'code', {}, () => [asText(node.value) ?? '']),
  inlineMath: (node) => h('span', { class: 'math-inline' }, [asText(node.value) ?? ''], { node }),

  link(node, nesting, to) {
    // Already an `a`, so that its text stays mounted when the address is complete.
    if (node.pending) return to.element(node, nesting, 'a', { 'data-rm-pending': true });
    const href = nesting.linked ? null : to.url(node.url, 'link');
    if (href === null) return fragment(to.children(node, nesting));
    return to.element(node, nesting, 'a', linkAttributes(href, node.title));
  },

  image(node, nesting, to) {
    const alt = asText(node.alt) ?? '';
    if (node.pending) return h('span', { 'data-rm-image': 'pending', 'aria-hidden': 'true' }, [], { node });
    const src = to.url(node.url, 'image');
    if (src === null) return alt;
    if (!to.allowsImage(src)) {
      const attrs = { ...linkAttributes(src, node.title), 'data-rm-image': 'blocked' };
      return to.element(node, nesting, 'a', attrs, () => [alt || src]);
    }
    return to.element(node, nesting, 'img', imageAttributes(node, src), empty);
  },
};
