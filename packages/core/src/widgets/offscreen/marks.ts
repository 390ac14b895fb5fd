/*
 * offscreen.css lets a browser skip the layout of a message that has a guessed height. That also clips the message, so
 * one that is near the screen has a mark, and is then laid out like any other element.
 */

export const NEAR = 'data-rm-near';
/** On a `lazy` message that holds only its text. */
export const WAITING = 'data-rm-waiting';

/** The stylesheet asks the same: without scroll anchoring, nothing is skipped. */
export function canSkip(): boolean {
  return CSS.supports('overflow-anchor', 'auto');
}

export function isNear(root: Element): boolean {
  return root.hasAttribute(NEAR);
}

export function hasGuessedHeight(root: Element): boolean {
  return root.hasAttribute('data-rm-height');
}

/** The element around this one on the screen, also across a shadow root. */
export function outerOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** Whether the browser keeps the reader's place when the element's height changes. An app can switch that off. */
export function isAnchored(element: Element): boolean {
  const outer = outerOf(element);
  return getComputedStyle(element).overflowAnchor !== 'none' && (!outer || isAnchored(outer));
}

/** One message at a time: Chromium loses the reader's place if the one on the screen changes along with those above. */
export function layOut(root: Element): void {
  if (isNear(root)) return;
  root.setAttribute(NEAR, '');
  root.getBoundingClientRect();
}
