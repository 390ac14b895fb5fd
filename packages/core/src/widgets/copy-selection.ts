import { allMessages, messageShadowOf, rangesOf, reaches, selectedSpans } from './shadow/selected.ts';
import { isShadowRoot } from './shadow/trees.ts';
import { FORMULA, fromPage, selectedText, TEX } from './shown/from-page.ts';
import { toHtml } from './shown/to-html.ts';
import { toText } from './shown/to-text.ts';
import { findParts } from './shown/types.ts';

/** What a browser's own plain text leaves out, or runs together with its neighbours. A `span` is a chip or a tick. */
const LOST = /^(#formula|#footnote|li|sup|sub|del|s|strike|q|rt|img|kbd|span)$/;
/** These mean nothing without the list or the table around them. */
const STRUCTURE = 'ol, ul, table, thead, tbody, tfoot, tr';

let users = 0;

/** A triple click selects up to the start of the next block, which is not meant. */
function endAtContent(range: Range): void {
  const { commonAncestorContainer: ancestor } = range;
  const walker = document.createTreeWalker(ancestor, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  let last: Node | undefined;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const isLeaf =
      node instanceof Text || (node as Element).matches('img, input, svg') || messageShadowOf(node as Element);
    if (isLeaf && range.intersectsNode(node) && (!(node instanceof Text) || selectedText(node, range))) last = node;
  }
  if (last instanceof Text) range.setEnd(last, last === range.endContainer ? range.endOffset : last.length);
  else if (last) range.setEndAfter(last);
}

/** The element whose content is read. A selection within one item or one cell gets nothing from around it. */
function holderOf(ranges: Range[]): Element | ShadowRoot | null | undefined {
  const whole = ranges[0].cloneRange();
  for (const { endContainer, endOffset } of ranges) whole.setEnd(endContainer, endOffset);
  const { commonAncestorContainer: common } = whole;
  if (isShadowRoot(common)) return common;
  const ancestor = common instanceof Element ? common : common.parentElement;
  const formula = ancestor?.closest(FORMULA);
  if (formula?.querySelector(TEX)) return formula.parentElement;
  return ancestor?.matches(STRUCTURE) ? ancestor.closest('ol, ul, table')?.parentElement : ancestor;
}

function onCopy(event: ClipboardEvent): void {
  const { clipboardData, defaultPrevented } = event;
  if (!clipboardData || defaultPrevented) return;
  const [target] = event.composedPath();
  // A field has a selection of its own, and an editor knows its own content best.
  if (target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, input:focus'))) return;
  const spans = selectedSpans()
    .filter(({ collapsed }) => !collapsed)
    .map(rangesOf);
  const ranges = spans.flat();
  if (!allMessages().some((message) => ranges.some((range) => reaches(range, message)))) return;

  ranges.forEach(endAtContent);
  const holder = holderOf(spans.flatMap((pieces) => pieces.slice(-1)));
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
