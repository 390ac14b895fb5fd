/*
 * offscreen.css lets a browser skip the layout of a long, finished message. That also clips the message, so one that
 * is near the screen is marked here, and is then laid out like any other element.
 */

import type { Root } from 'mdast';
import { changeInPlace } from './scroll-anchor.ts';

const NEAR = 'data-rm-near';
/** What is this many screens away is near. It is more than a browser's own margin, so that it never comes first. */
const SCREENS = 2;
/** This many of the messages that mount together are near at first: an app may measure them, or scroll to the last. */
const NEWEST = 10;
/** A shorter message costs too little to be worth a guessed height. */
const SHORTEST = 400;
/** These guess too much, because a smooth scroll to the end of a page that then shrinks still arrives there. */
const CHARACTERS_PER_EM = 30;
const EMS_PER_LINE = 2;
/** Guessed heights are measured once the page has been still for this long, and this many in a frame. */
const STILL_MS = 1000;
const BATCH = 3;

let observer: IntersectionObserver | undefined;
let newest: Element[] = [];
/** The messages that have never been laid out. */
const unmeasured = new Set<Element>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** The height, in `em`, that a message has until it is first laid out. Without one, it is never skipped. */
export function guessHeight({ pending, position }: Root): number | false {
  const { offset = 0, line = 0 } = position?.end ?? {};
  return !pending && offset >= SHORTEST && Math.round(offset / CHARACTERS_PER_EM + line * EMS_PER_LINE);
}

function mark(root: Element, isNear: boolean): void {
  if (isNear) unmeasured.delete(root);
  // A message that is skipped again keeps the height that it had.
  if (isNear && !root.hasAttribute(NEAR)) changeInPlace(root, () => root.setAttribute(NEAR, ''));
  else root.toggleAttribute(NEAR, isNear);
}

function notice(entries: IntersectionObserverEntry[]): void {
  newest = [];
  // A hidden message costs nothing, and an app may measure it as soon as it shows it.
  for (const entry of entries) mark(entry.target, entry.isIntersecting || !entry.boundingClientRect.height);
  measureIn(entries.some((entry) => entry.isIntersecting) ? STILL_MS : 0);
}

function measureIn(delay: number): void {
  clearTimeout(timer);
  if (unmeasured.size) timer = setTimeout(measure, delay);
}

/** Lays out a few messages for one frame. The browser remembers their heights, and so the scrollbar comes right. */
function measure(): void {
  const isStreaming = document.querySelector('.rillmark[aria-busy=true]');
  for (const root of isStreaming ? [] : [...unmeasured].slice(-BATCH)) {
    mark(root, true);
    // The observer answers anew after that frame.
    observer?.unobserve(root);
    observer?.observe(root);
  }
  measureIn(STILL_MS);
}

function createObserver(): IntersectionObserver {
  // Only `scrollMargin` reaches into an element that scrolls. Given both, a browser adds them up.
  const margin = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
  // Reading the window's own height may force a layout.
  return new IntersectionObserver(notice, { [margin]: `${SCREENS * screen.height}px 0px` });
}

/** The `mount` that keeps a message's root marked while it is near the screen. */
export function markWhileNear(root: Element): (() => void) | undefined {
  // The stylesheet asks the same: without scroll anchoring, nothing is skipped.
  if (!globalThis.CSS?.supports?.('overflow-anchor', 'auto') || !globalThis.IntersectionObserver) return undefined;
  observer ??= createObserver();
  observer.observe(root);
  root.toggleAttribute(NEAR, true);
  if (newest.push(root) > NEWEST) {
    const older = newest.shift() as Element;
    older.removeAttribute(NEAR);
    unmeasured.add(older);
  }
  return () => {
    observer?.unobserve(root);
    newest = newest.filter((other) => other !== root);
    if (unmeasured.delete(root) && !unmeasured.size) clearTimeout(timer);
  };
}
