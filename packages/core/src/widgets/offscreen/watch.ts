import { hasGuessedHeight, isAnchored, isNear, layOut, NEAR, WAITING } from './marks.ts';
import { SCREENS } from './scroll.ts';

/** Heights are measured once the page has been still for this long, and this many in a frame. */
const STILL_MS = 1000;
const BATCH = 3;
/** A frame costs more with each message in the page, so one that is this far away keeps its guess until it comes near. */
const FARTHEST_PX = 250_000;

/** Watches all the messages of a page. */
class Watcher {
  /** Each message, and the width that it last had while it was skipped. */
  readonly widths = new Map<Element, number>();
  /** The messages that have not been laid out with their present text and width. */
  readonly #unmeasured = new Set<Element>();
  readonly #resizes = new ResizeObserver((entries) => this.#noticeWidths(entries));
  readonly #crossings = new IntersectionObserver((entries) => this.#noticeCrossings(entries), {
    // Only `scrollMargin` reaches into an element that scrolls. Given both, a browser adds them up.
    ['scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin']:
      `${SCREENS * screen.height}px 0px`,
  });
  #timer: ReturnType<typeof setTimeout> | undefined;

  add(root: Element): void {
    this.widths.set(root, 0);
    this.#crossings.observe(root);
    this.#resizes.observe(root);
    if (!isNear(root)) this.#unmeasured.add(root);
  }

  remove(root: Element): void {
    this.widths.delete(root);
    this.#crossings.unobserve(root);
    this.#resizes.unobserve(root);
    this.#unmeasured.delete(root);
  }

  stop(): void {
    this.#crossings.disconnect();
    this.#resizes.disconnect();
    clearTimeout(this.#timer);
  }

  #noticeCrossings(entries: IntersectionObserverEntry[]): void {
    // A message that came and went since the last call has had no frame, in which its height would be remembered.
    const latest = new Map(entries.map((entry) => [entry.target, entry]));
    for (const { target, isIntersecting, boundingClientRect } of latest.values()) {
      // A hidden message costs nothing, and an app may measure it as soon as it shows it.
      if (isIntersecting || !boundingClientRect.height) this.#measure(target);
      else if (isNear(target) && hasGuessedHeight(target) && isAnchored(target)) target.removeAttribute(NEAR);
    }
    this.#measureIn(entries.some((entry) => entry.isIntersecting) ? STILL_MS : 0);
  }

  #noticeWidths(entries: ResizeObserverEntry[]): void {
    for (const { target, contentRect } of entries) {
      if (isNear(target) || this.widths.get(target) === contentRect.width) continue;
      this.widths.set(target, contentRect.width);
      this.#unmeasured.add(target);
      this.#measureIn(STILL_MS);
    }
  }

  #measure(root: Element): void {
    this.#unmeasured.delete(root);
    layOut(root);
  }

  #measureIn(delay: number): void {
    clearTimeout(this.#timer);
    if (this.#unmeasured.size) this.#timer = setTimeout(() => this.#measureSome(), delay);
  }

  /** Lays out a few messages for one frame. The browser remembers their heights, and so the scrollbar comes right. */
  #measureSome(): void {
    this.#measureIn(STILL_MS);
    const isStreaming = [...this.widths.keys()].some((root) => root.getAttribute('aria-busy') === 'true');
    if (isStreaming || document.querySelector(`[${WAITING}]`)) return;
    for (const root of this.#unmeasured) {
      if (Math.abs(root.getBoundingClientRect().top) > FARTHEST_PX) this.#unmeasured.delete(root);
    }
    for (const root of [...this.#unmeasured].slice(-BATCH)) {
      this.#measure(root);
      // The observer answers anew after that frame.
      this.#crossings.unobserve(root);
      this.#crossings.observe(root);
    }
  }
}

let watcher: Watcher | undefined;

/** Keeps a message's root marked while it is near the screen. Returns its clean-up. */
export function markWhileNear(root: Element): () => void {
  watcher ??= new Watcher();
  watcher.add(root);
  return () => {
    watcher?.remove(root);
    if (watcher?.widths.size) return;
    watcher?.stop();
    watcher = undefined;
  };
}
