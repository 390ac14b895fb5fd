function scrollerOf(element: Element): Element {
  const outer = element.parentElement;
  if (!outer) return element;
  // The `overflow` of a body is mostly the page's, and then the body itself never scrolls.
  const overflows = outer === document.body ? outer.scrollTop : outer.scrollHeight > outer.clientHeight;
  return overflows && getComputedStyle(outer).overflowY !== 'visible' ? outer : scrollerOf(outer);
}

/**
 * Changes the height of an element. If it stands above the screen, what the reader sees does not move. A browser's own
 * anchoring mostly sees to that, but an app may have switched it off.
 */
export function changeInPlace(element: Element, change: () => void): void {
  const before = element.getBoundingClientRect().bottom;
  change();
  const shift = element.getBoundingClientRect().bottom - before;
  if (Math.abs(shift) < 1) return;
  const scroller = scrollerOf(element);
  const top = scroller.parentElement ? scroller.getBoundingClientRect().top : 0;
  if (before <= top) scroller.scrollBy({ top: shift, behavior: 'instant' });
}
