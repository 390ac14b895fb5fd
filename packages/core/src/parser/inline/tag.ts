import type { PhrasingContent } from 'mdast';
import type { ElementNode } from '../../nodes/types.ts';
import { charAt, isAlphanumeric, matchAt, testAt, withoutHalf } from '../../text/chars.ts';
import { DEEPEST_NESTING, LONGEST_HOLD, UNFINISHED } from '../scan/syntax.ts';
import { beginsKnownTag, scanTag, type Tag } from '../scan/tag.ts';
import { scanAngledLink } from './autolink.ts';
import { pairDelimiters } from './emphasis.ts';
import type { Opener, Scanner } from './scanner.ts';
import { createToken, depthOf, toNodes } from './token.ts';

export function elementOf({ name, attributes }: Tag, children: PhrasingContent[]): ElementNode {
  return { type: 'element', name, attributes, children };
}

/** Makes an element of all that follows an opening tag. */
export function closeTag(scanner: Scanner, opener: Opener & { tag: Tag }, pending: boolean): boolean {
  if (depthOf(scanner.tokens, opener.index) >= DEEPEST_NESTING) {
    scanner.tags.length = 0;
    return false;
  }
  const inner = pairDelimiters(scanner, scanner.takeContent(opener), pending);
  const element = elementOf(opener.tag, toNodes(inner));
  if (pending) {
    element.pending = true;
    scanner.closers += `</${element.name}>`;
  }
  scanner.tokens.push(createToken(opener.start, '', element, depthOf(inner) + 1));
  return true;
}

function takeLiteral(scanner: Scanner, start: number, tag: Tag): void {
  const { text } = scanner;
  const closer = `</${tag.name}>`;
  const end = scanner.find(closer, tag.end);
  const typed = text.slice(tag.end, end < 0 ? scanner.end : end);
  const value = end < 0 && scanner.open ? withoutHalf(typed, closer) : typed;
  const element = elementOf(tag, value ? [{ type: 'text', value }] : []);
  if (end < 0 && scanner.open) scanner.takePending(start, tag.end + value.length, element, closer);
  else scanner.take(start, end < 0 ? scanner.end : end + closer.length, '', element);
}

function takeTag(scanner: Scanner, start: number, tag: Tag): void {
  const { tags } = scanner;
  if (tag.closing) {
    let at = tags.length - 1;
    while (at >= 0 && tags[at].tag.name !== tag.name) at--;
    scanner.flush(start);
    if (at >= 0 && closeTag(scanner, tags[at], false)) scanner.skipTo(tag.end);
    // In a very long line, the block phase has not got to this closer yet.
    else if (tag.role !== 'phrasing' && scanner.open && tag.end + 1 >= scanner.end) scanner.hold(start);
  } else if (tag.empty) {
    scanner.take(start, tag.end, '', elementOf(tag, []));
  } else if (tag.literal) {
    takeLiteral(scanner, start, tag);
  } else if (tag.role !== 'prose' && tags.length < DEEPEST_NESTING) {
    scanner.take(start, tag.end, scanner.text.slice(start, tag.end));
    tags.push({ index: scanner.tokens.length - 1, start, tag });
  }
}

function scanComment(scanner: Scanner, start: number): void {
  const end = scanner.find('-->', start + 2);
  if (end < 0) scanner.hold(start);
  else scanner.take(start, end + 3, '');
}

/** Holds back the first characters of a tag or an autolink. `lo<hi` is neither. */
function holdName(scanner: Scanner, start: number): boolean {
  const { text, syntax } = scanner;
  const UNFINISHED_NAME = /<(?:!-?|\/?([a-z][^\s<>]*)?)$/iy;
  const match = scanner.open && text.length - start <= LONGEST_HOLD ? matchAt(UNFINISHED_NAME, text, start) : null;
  if (!match) return false;
  const name = match[1] ?? '';
  return (!isAlphanumeric(charAt(text, start - 1)) || !name || beginsKnownTag(name, syntax)) && scanner.hold(start);
}

export function scanAngle(scanner: Scanner, start: number): void {
  const { text, syntax } = scanner;
  if (scanAngledLink(scanner, start) || holdName(scanner, start)) return;
  const tag = scanTag(text, start, syntax);
  // `a<b and c` is prose: a tag's attributes have values.
  const PROSE = /<\w+\s+(?!open\b)\w+\s+[^\s=]/y;
  if (tag === UNFINISHED) {
    scanner.markProvisional(start);
    // Like a link's destination, attributes stay hidden however long they are.
    const custom = syntax.tags.has(/[\w-]+/.exec(text.slice(start, start + LONGEST_HOLD))?.[0] ?? '');
    if (scanner.open && (custom || (scanner.isInGrowingLine(start) && !testAt(PROSE, text, start))))
      scanner.hide(start);
  } else if (tag) {
    takeTag(scanner, start, tag);
  } else if (syntax.html === 'safe' && text.startsWith('<!--', start)) {
    scanComment(scanner, start);
  }
}
