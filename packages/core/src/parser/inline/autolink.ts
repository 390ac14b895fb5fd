import type { Link } from 'mdast';
import { charAt, isAlphanumeric, matchAt } from '../../text/chars.ts';
import { classify } from '../../text/unicode.ts';
import type { Scanner } from './scanner.ts';

export const MAIL_DOMAIN: RegExp = /[\w-]+(?:\.[a-z\d][\w-]*)+/iy;
const TRAILING = `?!.,:;*_~'"]`;

function takeLink(scanner: Scanner, start: number, end: number, text: string, url: string): Link {
  const link: Link = { type: 'link', url, title: null, children: [{ type: 'text', value: text }] };
  scanner.take(start, end, text, link);
  return link;
}

/** A bare address that reaches the edge may grow, so it leads nowhere yet. */
function takeBareLink(scanner: Scanner, start: number, end: number, prefix: string, reach: number): void {
  const text = scanner.text.slice(start, end);
  const growing = scanner.isEdge(reach);
  const link = takeLink(scanner, start, end, text, growing ? '' : prefix + text);
  if (growing) link.pending = true;
}

/** `<https://example.org>` or `<ada@example.org>`. */
export function scanAngledLink(scanner: Scanner, start: number): boolean {
  const IN_ANGLES =
    /<(?:([a-z][a-z\d+.-]{1,31}:[^\0- <>\x7f]*)|([\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*))>/iy;
  const match = matchAt(IN_ANGLES, scanner.text, start);
  if (match) takeLink(scanner, start, start + match[0].length, match[1] ?? match[2], match[1] ?? `mailto:${match[2]}`);
  return match !== null;
}

/** An address loses its last punctuation, unpaired parentheses, and what looks like an entity. */
function addressLength(address: string): number {
  let unpaired = address.split(')').length - address.split('(').length;
  let end = address.length;
  for (; end > 0; end--) {
    const char = address[end - 1];
    if (char === ')' ? unpaired-- <= 0 : !TRAILING.includes(char)) break;
    if (char !== ';') continue;
    let name = end - 1;
    while (isAlphanumeric(address[name - 1])) name--;
    if (name < end - 1 && address[name - 1] === '&') end = name;
  }
  return end;
}

/** A link cannot hold another, so an open bracket keeps an address text. */
function mayLink(scanner: Scanner): boolean {
  const { syntax, brackets } = scanner;
  if (brackets.length > 0) brackets[brackets.length - 1].holdsAddress = true;
  return syntax.gfm && (brackets.length === 0 || syntax.dialect.bareAddress !== undefined);
}

function domainAt(text: string, host: number): string {
  let domain = '';
  const HOST = /[\w.\x80-\u{10ffff}-]{0,253}/uy;
  for (const char of matchAt(HOST, text, host)?.[0] ?? '') {
    if (char > '\x7f' && classify(char) !== 'letter') break;
    domain += char;
  }
  return domain.replace(/[._]+$/, '');
}

function scanAddress(scanner: Scanner, start: number, host: number, prefix: string): void {
  const { text, syntax } = scanner;
  if (!mayLink(scanner) || start < scanner.textStart) return;
  const domain = domainAt(text, host);
  // The last two labels hold no underscore.
  if (!domain || domain[0] === '.' || domain.split('.').slice(-2).join().includes('_')) return;
  const ADDRESS = /[^\s<]*/y;
  const rest = syntax.dialect.bareAddress?.(scanner, host) ?? matchAt(ADDRESS, text, host)?.[0] ?? '';
  const length = addressLength(rest);
  if (length > 0) takeBareLink(scanner, start, host + length, prefix, host + rest.length);
}

/** `https://example.org`, with `at` at its colon. */
export function scanUrl(scanner: Scanner, at: number): void {
  const SCHEME = /(?:^|[^a-z])(https?|ftp)$/i;
  const scheme = SCHEME.exec(scanner.text.slice(Math.max(0, at - 6), at))?.[1];
  if (scheme && scanner.text.startsWith('//', at + 1)) scanAddress(scanner, at - scheme.length, at + 3, '');
}

/** `www.example.org`, with `at` at its first dot. `before` is what may stand before it. */
export function scanWww(scanner: Scanner, at: number, before = /[\s*_~([\]]/): void {
  const { text } = scanner;
  const isAddress = text.slice(at - 3, at).toLowerCase() === 'www' && before.test(charAt(text, at - 4));
  if (isAddress) scanAddress(scanner, at - 3, at + 1, 'http://');
}

/** `ada@example.org`, with `at` at its at sign. */
export function scanMail(scanner: Scanner, at: number): void {
  const { text } = scanner;
  let start = at;
  while (start > scanner.textStart && /[\w.+-]/.test(text[start - 1])) start--;
  const domain = start < at && text[start - 1] !== '/' ? matchAt(MAIL_DOMAIN, text, at + 1)?.[0] : undefined;
  if (!mayLink(scanner) || !domain || !/[a-z]$/i.test(domain)) return;
  const end = at + 1 + domain.length;
  takeBareLink(scanner, start, end, 'mailto:', text[end] === '.' ? end + 1 : end);
}
