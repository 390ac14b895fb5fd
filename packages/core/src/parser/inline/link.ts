import type { PhrasingContent } from 'mdast';
import { charAt, matchAt, testAt } from '../../text/chars.ts';
import { LABEL, LONGEST_LABEL, scanInlineTarget, type Target } from '../scan/link.ts';
import { DEEPEST_NESTING, LONGEST_HOLD, UNFINISHED } from '../scan/syntax.ts';
import { pairDelimiters } from './emphasis.ts';
import type { Opener, Scanner } from './scanner.ts';
import { createToken, depthOf, toNodes } from './token.ts';

function plainText(nodes: readonly PhrasingContent[]): string {
  let text = '';
  for (const node of nodes) {
    if ('children' in node) text += plainText(node.children as PhrasingContent[]);
    else text += 'value' in node ? node.value : 'alt' in node ? node.alt : '\n';
  }
  return text;
}

/** `[`, `![`, or a whole footnote mark. */
export function scanOpeningBracket(scanner: Scanner, start: number): void {
  const { text, syntax } = scanner;
  const image = text[start] === '!';
  if (image && text[start + 1] !== '[') {
    // After a word, it ends a sentence.
    if (scanner.isEdge(start + 1) && !/\S/.test(charAt(text, start - 1))) scanner.hold(start);
    return;
  }
  const bracket = image ? start + 1 : start;
  const FOOTNOTE_MARK = /\[\^((?:[^\s\\[\]]|\\\S){1,999})\]/y;
  const mark = syntax.gfm && text[bracket + 1] === '^' ? matchAt(FOOTNOTE_MARK, text, bracket) : null;
  const markEnd = bracket + (mark?.[0].length ?? 0);
  // At the start of a line, a colon may follow and make it a definition.
  if (mark && scanner.isEdge(markEnd) && !/./.test(text[bracket - 1] ?? '') && scanner.hold(start)) return;
  const footnote = mark && text[markEnd] !== '(' && scanner.context.footnote(mark[1], bracket);
  if (footnote) {
    scanner.take(bracket, markEnd, '', footnote);
    return;
  }
  scanner.take(start, bracket + 1, image ? '![' : '[');
  scanner.brackets.push({ index: scanner.tokens.length - 1, start });
}

/** Makes a link or an image of all that follows the opener. With no target, it is pending. */
function wrap(scanner: Scanner, opener: Opener, target: Target | undefined): void {
  const image = scanner.text[opener.start] === '!';
  const content = scanner.takeContent(opener);
  // An autolink among them keeps its text for this.
  if (!image) for (const token of content) if (token.node?.type === 'link' && token.text) token.node = undefined;
  const inner = pairDelimiters(scanner, content, false);
  const children = toNodes(inner);
  const url = target?.url ?? '';
  const title = target?.title ?? null;
  const node: PhrasingContent = image
    ? { type: 'image', url, title, alt: plainText(children) }
    : { type: 'link', url, title, children };
  if (!target) node.pending = true;
  scanner.tokens.push(createToken(opener.start, '', node, depthOf(inner) + 1));
  if (!image) scanner.lastLink = opener.start;
}

/** `[text][label]`, `[label][]` or `[label]`. */
function resolveReference(scanner: Scanner, textStart: number, at: number): Target | undefined {
  const { text } = scanner;
  const own = at - textStart <= LONGEST_LABEL ? text.slice(textStart, at) : '';
  let label = text[at + 1] === '[' ? matchAt(LABEL, text, at + 1)?.[1] : undefined;
  if (label && scanner.syntax.dialect.partsReference?.(own, label)) label = undefined;
  const target = (label || own) && scanner.context.link(label || own, at);
  return target ? { ...target, end: at + 1 + (label === undefined ? 0 : label.length + 2) } : undefined;
}

/** Hides a bracket and what followed it. */
export function holdBracket(scanner: Scanner, opener: Opener): boolean {
  if (!scanner.hold(opener.start)) return false;
  scanner.takeContent(opener);
  scanner.textStart = opener.start;
  scanner.closers = '';
  scanner.pendingBracket = -1;
  return true;
}

export function scanClosingBracket(scanner: Scanner, at: number): void {
  const { text } = scanner;
  const opener = scanner.brackets.pop();
  if (!opener) return;
  const image = text[opener.start] === '!';
  if (!image && opener.start < scanner.lastLink) return;
  const UNFINISHED_LABEL = /\[[^[\]]*$/y;
  const mayGoOn =
    scanner.isEdge(at + 1) ||
    (scanner.open && text.length - at < LONGEST_HOLD && testAt(UNFINISHED_LABEL, text, at + 1));
  if (mayGoOn && holdBracket(scanner, opener)) return;

  const inline =
    text[at + 1] === '('
      ? (scanInlineTarget(text, at + 1) ?? scanner.syntax.dialect.linkTarget?.(scanner, at + 1, opener.start))
      : undefined;
  if (inline === UNFINISHED) scanner.markProvisional(opener.start);
  const pending = inline === UNFINISHED && scanner.isInGrowingLine(at);
  const target =
    typeof inline === 'object'
      ? inline
      : pending
        ? undefined
        : resolveReference(scanner, opener.start + (image ? 2 : 1), at);
  if (!target && !pending) {
    // Read from within the brackets, the address would be another.
    if (opener.holdsAddress) scanner.markProvisional(opener.start);
    return;
  }
  if (depthOf(scanner.tokens, opener.index) >= DEEPEST_NESTING) {
    scanner.brackets.length = 0;
    return;
  }
  scanner.flush(at);
  wrap(scanner, opener, target);
  scanner.skipTo(target ? target.end : at);
  if (target) return;
  scanner.hide(at);
  scanner.pendingBracket = opener.start;
}
