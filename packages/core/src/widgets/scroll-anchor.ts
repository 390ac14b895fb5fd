/** What scrolls an element, if the app has switched off the scroll anchoring between the two. */
function unanchoredScrollerOf(element: Element): Element | undefined {
  let isAnchored = true;
  for (let outer: Element | null = element; outer; outer = outer.parentElement) {
    const { overflowAnchor, overflowY } = getComputedStyle(outer);
    isAnchored &&= overflowAnchor !== 'none';
    const scrolls = overflowY !== 'visible' && outer.scrollHeight > outer.clientHeight;
    if (scrolls || !outer.parentElement) return isAnchored ? undefined : outer;
  }
  return undefined;
}

/** Changes the height of an element. If it stands above the screen, what the reader sees does not move. */
export function changeInPlace(element: Element, change: () => void): void {
  const scroller = unanchoredScrollerOf(element);
  const before = scroller && element.getBoundingClientRect().bottom;
  change();
  if (!scroller || before === undefined) return;
  const top = scroller.parentElement ? scroller.getBoundingClientRect().top : 0;
  const shift = element.getBoundingClientRect().bottom - before;
  if (before <= top && shift) scroller.scrollBy({ top: shift, behavior: 'instant' });
}
