import type { Options, UrlKind } from '../model/types.ts';

/** All that comes before a colon in the first segment, so that no spelling of a scheme passes as a relative path. */
const SCHEME = /^[^/?#:]*:/;
const LINK_SCHEME = /^(https?|mailto|tel):/i;
const IMAGE_SCHEME = /^https?:/i;
/** `app.ts:42` or `Makefile:3-7`, which a browser would read as a scheme unless `./` stands before it. */
const FILE_AND_LINE = /^[^/?#:]*(\.\w+|file):[\d:-]+$/;
const RASTER_DATA = /^data:image\/(png|gif|jpe?g|webp|avif)[;,]/i;

/** Whether a URL can run code or hold a document. Browsers skip white space and control characters in a scheme. */
export function isActiveUrl(url: string): boolean {
  return /^(javascript|vbscript|data):/i.test(SCHEME.exec(url)?.[0].replace(/[^!-~]/g, '') ?? '');
}

/** Percent-encodes as CommonMark's examples do. No space, control character or backslash is left to be misread. */
function encode(url: string): string {
  return encodeURI(url.replace(/\p{Cs}/gu, '\ufffd'))
    .replace(/%25(?=[\da-f]{2})/gi, '%')
    .replace(/^(https?:\/\/)%5B([\da-f:.]+)%5D/i, '$1[$2]');
}

/** The URL as it may stand in the page, or `null`. With a `url` option, that decides on all but active URLs. */
export function applyUrlPolicy(typed: string, kind: UrlKind, { url: rewrite, html }: Options): string | null {
  const isRefused = (url: string): boolean =>
    html !== 'trusted' && isActiveUrl(url) && !(kind === 'image' && RASTER_DATA.test(url));
  if (isRefused(typed)) return null;
  const url = rewrite ? rewrite(typed, kind) : typed;
  if (typeof url !== 'string' || isRefused(url)) return null;
  const isKnown = (kind === 'link' ? LINK_SCHEME : IMAGE_SCHEME).test(url) || isActiveUrl(url) || !SCHEME.test(url);
  if (isKnown || rewrite || html === 'trusted') return encode(url);
  return FILE_AND_LINE.test(url) ? encode(`./${url}`) : null;
}

function originOf(url: string): string | undefined {
  try {
    const { protocol, host } = new URL(url.replace(/^\/\//, 'https://'));
    return protocol + host;
  } catch {
    return undefined;
  }
}

/** Whether a URL that has passed the policy leads to a site of its own. */
export function isExternal(url: string): boolean {
  return /^(https?:|\/\/)/i.test(url);
}

/** Whether an image may load with no click. A relative URL is the page's own, and a `data:` URL asks no server. */
export function allowsImage(url: string, origins: readonly string[] | undefined): boolean {
  if (!origins || RASTER_DATA.test(url) || !(isExternal(url) || SCHEME.test(url))) return true;
  const origin = originOf(url);
  return !!origin && origins.some((allowed) => originOf(allowed) === origin);
}
