import { outerOf } from './marks.ts';

/** What is this many screens away is near. It is more than a browser's own margin, so that it never comes first. */
export const SCREENS = 2;

/** Scroll positions are fractional, and sizes are rounded. */
export const ROUNDING_PX = 2;

/** For each element that `stickToBottom` holds at its end, what makes it look whether it is still there. */
export const stuckScrollers = new WeakMap<Element, () => void>();

/** The nearest element that scrolls this one up and down, or else the page. */
export function scrollerOf(element: Element): Element {
  const outer = outerOf(element);
  if (!outer) return document.documentElement;
  const scrolls = outer.scrollHeight > outer.clientHeight && /auto|scroll/.test(getComputedStyle(outer).overflowY);
  return scrolls && !isPage(outer) ? outer : scrollerOf(outer);
}

/** The overflow of the body is the page's, unless the root element has one of its own. */
function isPage(element: Element): boolean {
  return element === document.body && getComputedStyle(document.documentElement).overflowY === 'visible';
}

/** Where on the screen the visible part of a scroller starts. */
export function topOf(scroller: Element): number {
  return scroller === document.documentElement ? 0 : scroller.getBoundingClientRect().top + scroller.clientTop;
}

/** How far a scroller is from its end. One that fills from the bottom counts its position from there, downwards. */
export function distanceToEnd(scroller: Element): number {
  if (getComputedStyle(scroller).flexDirection === 'column-reverse') return -scroller.scrollTop;
  return scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop;
}

/** Even a move of nothing would end a smooth scroll. */
export function moveBy(scroller: Element, distance: number): void {
  if (Math.abs(distance) >= 1) scroller.scrollBy({ top: distance, behavior: 'instant' });
}

/** A point of a message, which stays the same one when the message's height changes. */
export interface Spot {
  /** The share of the message that is above the scroller's top. */
  share: number;
  /** How many pixels below the scroller's top that point is. */
  gap: number;
}

export function spotOf(root: Element, scroller: Element): Spot {
  const { top, height } = root.getBoundingClientRect();
  const above = topOf(scroller) - top;
  const share = Math.max(0, Math.min(1, above / (height || 1)));
  return { share, gap: share * height - above };
}

export function scrollToSpot(root: Element, scroller: Element, { share, gap }: Spot): void {
  const { top, height } = root.getBoundingClientRect();
  moveBy(scroller, top + share * height - gap - topOf(scroller));
}
