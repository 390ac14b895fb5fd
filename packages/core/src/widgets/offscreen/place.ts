import { layOut } from './marks.ts';
import { scrollToSpot, spotOf, stuckScrollers, topOf } from './scroll.ts';

/** Where a reader is in a conversation. It is plain JSON, and later releases read it too. */
export interface Place {
  version: 1;
  /** The `id` of the nearest element around the message that has one, and which of that element's messages it is. */
  id?: string;
  index: number;
  /** The share of the message that has been scrolled past, and the pixels that show above it. */
  share: number;
  gap: number;
}

/** An override may hold a message of its own, which comes and goes with it. */
const MESSAGE = '.rillmark:not(dialog, .rillmark *)';

/** The reader's place in an element that scrolls, or `undefined` if it has no message. */
export function savePlace(scroller: HTMLElement): Place | undefined {
  const top = topOf(scroller);
  const shown = [...scroller.querySelectorAll(MESSAGE)].filter((root) => root.getClientRects().length);
  // A column that fills from the bottom has its messages in reverse.
  shown.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  const root = shown.find((each) => each.getBoundingClientRect().bottom > top) ?? shown.at(-1);
  if (!root) return undefined;
  const named = root.parentElement?.closest('[id]:not([id=""])');
  const holder = named && scroller.contains(named) ? named : scroller;
  const index = [...holder.querySelectorAll(MESSAGE)].indexOf(root);
  return { version: 1, ...(holder !== scroller && { id: holder.id }), index, ...spotOf(root, scroller) };
}

/** Scrolls to a place that `savePlace` gave. It answers false, and does nothing, if that message is not there. */
export function restorePlace(scroller: HTMLElement, place: Place | null | undefined): boolean {
  if (place?.version !== 1 || !Number.isFinite(place.share + place.gap)) return false;
  const holder = place.id ? [...scroller.querySelectorAll('[id]')].find(({ id }) => id === place.id) : scroller;
  const root = holder?.querySelectorAll(MESSAGE)[place.index];
  if (!root) return false;
  layOut(root);
  scrollToSpot(root, scroller, place);
  stuckScrollers.get(scroller)?.();
  return true;
}
