import { messageShadowOf } from '../shadow/selected.ts';
import { isShadowRoot } from '../shadow/trees.ts';
import { element, formula, isControl, type Layout, spaced } from './parts.ts';
import type { Shown } from './types.ts';

export const FORMULA = '.math-inline, .math-display';
export const TEX = 'annotation[encoding="application/x-tex"]';

const BLOCK_DISPLAY = /^(block|flex|grid|flow-root|list-item|table)/;
/** Their text is no part of the page's. */
const FIELD = /^(textarea|select|script|style)$/;

/** Where a node stands. */
interface Place {
  /** What is selected. With no ranges, all is read. */
  ranges: Range[] | undefined;
  /** Its parent's. */
  style: CSSStyleDeclaration;
  isSelectable: boolean;
}

function placeWithin(parent: Element, { ranges, isSelectable }: Omit<Place, 'style'>): Place {
  const style = getComputedStyle(parent);
  const select = (ranges && (style.userSelect || style.getPropertyValue('-webkit-user-select'))) || 'auto';
  return { ranges, style, isSelectable: select === 'auto' ? isSelectable : select !== 'none' };
}

function layoutOf({ display, paddingLeft, marginLeft }: CSSStyleDeclaration, parent: CSSStyleDeclaration): Layout {
  // The items of an inline flexbox count as blocks, though they share a line.
  if (BLOCK_DISPLAY.test(display)) return parent.display.startsWith('inline-') ? 'chip' : 'block';
  const hasRoom = [paddingLeft, marginLeft].some((length) => Number.parseFloat(length) > 0);
  return hasRoom || display.startsWith('inline-') ? 'chip' : 'inline';
}

/** The part of a text that lies in a range which touches it. */
export function selectedText(node: Text, range: Range): string {
  const start = node === range.startContainer ? range.startOffset : 0;
  return node.data.slice(start, node === range.endContainer ? range.endOffset : undefined);
}

function readText(node: Text, { ranges, style, isSelectable }: Place): Shown[] {
  const touching = ranges?.filter((range) => range.intersectsNode(node));
  const text = touching?.map((range) => selectedText(node, range)).join('') ?? node.data;
  if (!text || !isSelectable || style.visibility === 'hidden') return [];
  const isExact = /^(pre|break-spaces)/.test(style.whiteSpace);
  return [isExact ? { tag: '#verbatim', attrs: {}, children: [text] } : text.replace(/[ \t\r\n]+/g, ' ')];
}

function readElement(node: Element, outer: Place): Shown[] {
  const tag = node.localName;
  if (outer.ranges && !outer.ranges.some((range) => range.intersectsNode(node))) {
    // The items before a selection decide its numbers.
    return tag === 'li' ? element(tag, { value: node.getAttribute('value') ?? '' }, 'block', []) : [];
  }
  const attrs = Object.fromEntries(Array.from(node.attributes, ({ name, value }) => [name, value]));
  const place = placeWithin(node, outer);
  if (place.style.display === 'none' || FIELD.test(tag) || isControl(tag, attrs)) return [];
  if (node.matches(FORMULA)) {
    return formula((node.querySelector(TEX) ?? node).textContent, node.matches('.math-display'));
  }
  // A framework may set the property alone.
  if ((node as HTMLInputElement).checked) attrs.checked = '';
  else delete attrs.checked;

  const isClosed = outer.ranges && tag === 'details' && !('open' in attrs);
  const content = isClosed ? readNodes(node.querySelectorAll(':scope > summary'), place) : readContent(node, place);
  if (node.closest('.rillmark')) {
    return element(tag, attrs, tag === 'svg' ? 'chip' : layoutOf(place.style, outer.style), content);
  }
  // Around the messages, a list is often mere layout, and an icon or a picture is the app's own.
  if (!content.length && !/^(br|td|th)$/.test(tag)) return [];
  const isLayout = /^(li|ol|ul)$/.test(tag) && place.style.listStyleType === 'none';
  return element(isLayout ? 'div' : tag, attrs, layoutOf(place.style, outer.style), content);
}

/** A shadow root in which the selection neither starts nor ends is selected whole. */
function rangesWithin(shadow: ShadowRoot, ranges: Range[]): Range[] {
  if (ranges.some(({ startContainer }) => shadow.contains(startContainer))) return ranges;
  const whole = new Range();
  whole.selectNodeContents(shadow);
  return [...ranges, whole];
}

function readContent(node: Element, place: Place): Shown[] {
  const shadow = messageShadowOf(node);
  if (shadow) {
    return readNodes(shadow.childNodes, { ...place, ranges: place.ranges && rangesWithin(shadow, place.ranges) });
  }
  const slotted = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
  return readNodes(slotted.length ? slotted : node.childNodes, place);
}

function readNodes(nodes: ArrayLike<Node>, place: Place): Shown[] {
  return Array.from(nodes).flatMap((node) => {
    if (node.nodeType === Node.ELEMENT_NODE) return readElement(node as Element, place);
    return node.nodeType === Node.TEXT_NODE ? readText(node as Text, place) : [];
  });
}

/** What the page shows within an element, or as much of that as is selected. */
export function fromPage(parent: Element | ShadowRoot, ranges?: Range[]): Shown[] {
  const place = placeWithin(isShadowRoot(parent) ? parent.host : parent, { ranges, isSelectable: true });
  return spaced(readNodes(parent.childNodes, place));
}
