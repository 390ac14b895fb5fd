import { canSkip, isAnchored } from './marks.ts';
import { distanceToEnd, moveBy, ROUNDING_PX, scrollerOf, scrollToSpot, spotOf } from './scroll.ts';

/** Where each scroller was left after the last change. A scroll to there is not the reader's. */
const restingTops = new WeakMap<Element, number>();

export function isResting(scroller: Element): boolean {
  return restingTops.get(scroller) === scroller.scrollTop;
}

function holdScroller(scroller: Element, roots: Element[], isScrolling: boolean): () => void {
  const isAtEnd = scroller.scrollHeight > scroller.clientHeight && distanceToEnd(scroller) <= ROUNDING_PX;
  // All that the reader sees comes after this point.
  const [landmark] = roots
    .map((root) => ({ root, spot: spotOf(root, scroller) }))
    .sort((a, b) => Math.abs(a.spot.gap) - Math.abs(b.spot.gap) || a.spot.share - b.spot.share);
  // A move would end a smooth scroll, and the browser's own anchoring does not.
  if (isScrolling && !isAtEnd && canSkip() && isAnchored(landmark.root)) return () => {};
  return () => {
    if (isAtEnd) moveBy(scroller, distanceToEnd(scroller));
    else scrollToSpot(landmark.root, scroller, landmark.spot);
    restingTops.set(scroller, scroller.scrollTop);
  };
}

/**
 * Call it before messages change their heights, and its result afterwards: what the reader sees is then where it was.
 * A browser's own anchoring is not enough, since some have none and the anchor may be the text that is replaced.
 */
export function holdPlace(roots: Element[], isScrolling: boolean): () => void {
  const groups = new Map<Element, Element[]>();
  for (const root of roots.filter((each) => each.getClientRects().length)) {
    const scroller = scrollerOf(root);
    groups.set(scroller, groups.get(scroller) ?? []);
    groups.get(scroller)?.push(root);
  }
  const releases = [...groups].map((group) => holdScroller(...group, isScrolling));
  return () => {
    for (const release of releases) release();
  };
}
