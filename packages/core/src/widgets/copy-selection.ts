import { FORMULA, fromPage, selectedText, TEX } from './shown/from-page.ts';
import { toHtml } from './shown/to-html.ts';
import { toText } from './shown/to-text.ts';
import { findParts } from './shown/types.ts';

/** What a browser's own plain text leaves out, or runs together with its neighbours. A `span` is a chip or a tick. */
const LOST = /^(#formula|#footnote|li|sup|sub|del|s|strike|q|rt|img|kbd|span)$/;
/** These mean nothing without the list or the table around them. */
const STRUCTURE = 'ol, ul, table, thead, tbody, tfoot, tr';

let users = 0;

function elementAt(node: Node): Element | null {
  return node instanceof Element ? node : node.parentElement;
}

/** A triple click selects up to the start of the next block, which is not meant. */
function endAtContent(range: Range): void {
  const { commonAncestorContainer: ancestor } = range;
  const walker = document.createTreeWalker(ancestor, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  let last: Node | undefined;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const isLeaf = node instanceof Text || (node as Element).matches('img, input, svg');
    if (isLeaf && range.intersectsNode(node) && (!(node instanceof Text) || selectedText(node, range))) last = node;
  }
  if (last instanceof Text) range.setEnd(last, last === range.endContainer ? range.endOffset : last.length);
  else if (last) range.setEndAfter(last);
}

/** The element whose content is read. A selection within one item or one cell gets nothing from around it. */
function holderOf(ranges: Range[]): Element | null | undefined {
  const whole = ranges[0].cloneRange();
  for (const { endContainer, endOffset } of ranges) whole.setEnd(endContainer, endOffset);
  const ancestor = elementAt(whole.commonAncestorContainer);
  const formula = ancestor?.closest(FORMULA);
  if (formula?.querySelector(TEX)) return formula.parentElement;
  return ancestor?.matches(STRUCTURE) ? ancestor.closest('ol, ul, table')?.parentElement : ancestor;
}

function onCopy(event: ClipboardEvent): void {
  const { clipboardData, defaultPrevented, target } = event;
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !clipboardData || defaultPrevented) return;
  // A field has a selection of its own, and an editor knows its own content best.
  if (target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, input:focus'))) return;
  // Firefox has a range for each selected cell, and for each side of what cannot be selected.
  const ranges = Array.from({ length: selection.rangeCount }, (_, at) => selection.getRangeAt(at).cloneRange());
  const messages = Array.from(document.querySelectorAll('.rillmark'));
  if (!ranges.some((range) => messages.some((message) => range.intersectsNode(message)))) return;

  ranges.forEach(endAtContent);
  const holder = holderOf(ranges);
  const content = holder ? fromPage(holder, ranges) : [];
  if (!findParts(content, LOST).length) return;
  clipboardData.setData('text/plain', toText(content));
  clipboardData.setData('text/html', toHtml(content));
  event.preventDefault();
}

/**
 * Makes a copy of a selection keep what the browser would lose: the TeX of formulas, list numbers, ticks, footnote marks
 * and the like. That holds for all messages in the page, until each caller has called the returned clean-up.
 */
export function copyAsShown(): () => void {
  // On the document, because the event goes to the start of the selection, which may be anywhere.
  if (users++ === 0) document.addEventListener('copy', onCopy);
  return () => {
    if (--users === 0) document.removeEventListener('copy', onCopy);
  };
}
