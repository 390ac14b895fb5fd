import type { Attributes } from '../../view/model/types.ts';
import { VOID } from './tags.ts';
import { notation, toText } from './to-text.ts';
import type { Part, Shown } from './types.ts';

const ACTIVE_LINK = /^(javascript|vbscript|data):/;
const ACTIVE_IMAGE = /^(javascript:|vbscript:|data:(?!image\/))/i;

/** A bar is escaped too, for the sake of HTML in a Markdown table. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"|]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element around content that is already safe. */
export function withTags(tag: string, attrs: Attributes, content: string): string {
  const written = Object.entries(attrs)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => ` ${name}="${value === true ? '' : escapeHtml(String(value))}"`);
  return `<${tag}${written.join('')}>${VOID.test(tag) ? '' : `${content}</${tag}>`}`;
}

/** Wherever it is pasted, a relative address would lead somewhere else. An app's own elements have passed no policy. */
function absolute(url: Attributes[string], refused: RegExp): string | undefined {
  try {
    const href = url ? new URL(String(url), document.baseURI).href : undefined;
    return href && !refused.test(href) ? href : undefined;
  } catch {
    return undefined;
  }
}

function partHtml(part: Part): string {
  const { tag, attrs, children } = part;
  if (tag === '#formula') return escapeHtml(notation(part));
  if (tag === '#footnote') return withTags('sup', {}, escapeHtml(notation(part)));
  if (tag === '#verbatim') return withTags('span', { style: 'white-space:pre-wrap' }, toHtml(children));
  const content = tag === 'pre' ? escapeHtml(toText([part])) : toHtml(children);
  return withTags(
    tag,
    { ...attrs, href: absolute(attrs.href, ACTIVE_LINK), src: absolute(attrs.src, ACTIVE_IMAGE) },
    content,
  );
}

/** HTML that needs neither the page's stylesheet nor its address. */
export function toHtml(content: Shown[]): string {
  return content.map((shown) => (typeof shown === 'string' ? escapeHtml(shown) : partHtml(shown))).join('');
}
