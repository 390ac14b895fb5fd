import { findAcross } from '../shadow/trees.ts';
import { layOut, outerOf } from './marks.ts';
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

/** An override may hold a message of its own, which comes and goes with it, and is not counted. */
function messagesIn(holder: Element): Element[] {
  return findAcross(holder, '.rillmark:not(dialog, .rillmark *)');
}

/** The nearest element around this one that has an `id`, or else the scroller. Only the scroller's own tree has a say. */
function holderOf(element: Element, scroller: Element): Element {
  const outer = outerOf(element);
  if (!outer || outer === scroller) return scroller;
  return outer.id && scroller.contains(outer) ? outer : holderOf(outer, scroller);
}

/** The reader's place in an element that scrolls, or `undefined` if it has no message. */
export function savePlace(scroller: HTMLElement): Place | undefined {
  const top = topOf(scroller);
  const shown = messagesIn(scroller).filter((root) => root.getClientRects().length);
  // A column that fills from the bottom has its messages in reverse.
  shown.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  const root = shown.find((each) => each.getBoundingClientRect().bottom > top) ?? shown.at(-1);
  if (!root) return undefined;
  const holder = holderOf(root, scroller);
  const index = messagesIn(holder).indexOf(root);
  return { version: 1, ...(holder !== scroller && { id: holder.id }), index, ...spotOf(root, scroller) };
}

/** Scrolls to a place that `savePlace` gave. It answers false, and does nothing, if that message is not there. */
export function restorePlace(scroller: HTMLElement, place: Place | null | undefined): boolean {
  if (place?.version !== 1 || !Number.isFinite(place.share + place.gap)) return false;
  const holder = place.id ? [...scroller.querySelectorAll('[id]')].find(({ id }) => id === place.id) : scroller;
  const root = holder && messagesIn(holder)[place.index];
  if (!root) return false;
  layOut(root);
  scrollToSpot(root, scroller, place);
  stuckScrollers.get(scroller)?.();
  return true;
}
