import { treesAround } from '../shadow/trees.ts';
import { holdFound } from './found.ts';
import { hasGuessedHeight, isAnchored, layOut, NEAR, WAITING } from './marks.ts';
import { SCREENS } from './scroll.ts';
import { holdPlace, isResting } from './steady.ts';

/** A `lazy` message that holds only its text. */
interface Waiter {
  root: Element;
  /** What the ids within it will start with. */
  idPrefix: string;
  /** Has its framework draw it, which happens before the next frame. */
  draw(): void;
}

/** An idle slice draws this many characters, counting each message as at least `SHORTEST`. */
const SLICE = 12_000;
const SHORTEST = 500;
/** Moving the page would end a scroll that is under way, so idle slices wait until none has been for this long. */
const STILL_MS = 150;
/** A page that is never idle still gets a slice this often. */
const LONGEST_WAIT_MS = 1000;
const FRAME_MS = 16;

function whenDrawn({ root, draw }: Waiter): Promise<unknown> {
  return new Promise((resolve) => {
    const finish = (): void => resolve(changes.disconnect());
    const changes = new MutationObserver(finish);
    changes.observe(root, { attributeFilter: [WAITING] });
    // It may be unmounted instead.
    setTimeout(finish);
    draw();
  });
}

function isNearScreen({ root }: Waiter): boolean {
  const { top, bottom } = root.getBoundingClientRect();
  return bottom > top && bottom > -SCREENS * innerHeight && top < (SCREENS + 1) * innerHeight;
}

/** Draws the waiting messages of a page: those near the screen before it is painted, and the others when it is idle. */
class Drawer {
  /** The newest come last. */
  readonly waiters = new Map<Element, Waiter>();
  readonly #stopping = new AbortController();
  /** It answers a frame late, but also when a message comes into view without a scroll. */
  readonly #crossings = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) this.#drawNear();
  });
  #frame = 0;
  #lastScroll = -Infinity;
  /** A jump ends in the frame in which it starts, and a smooth scroll goes on. */
  #hasScrollEnded = true;

  constructor() {
    const { signal } = this.#stopping;
    addEventListener('hashchange', () => this.#drawTarget(), { signal });
    addEventListener('beforeprint', () => this.#draw([...this.waiters.values()]), { signal });
    queueMicrotask(() => this.#drawTarget());
    this.#drawWhenIdle();
  }

  add(waiter: Waiter): void {
    this.waiters.set(waiter.root, waiter);
    this.#crossings.observe(waiter.root);
    // A scroll does not bubble, and does not leave a shadow root.
    const options = { capture: true, signal: this.#stopping.signal };
    for (const tree of treesAround(waiter.root)) {
      tree.addEventListener('scroll', this.#noticeScroll, options);
      tree.addEventListener('scrollend', this.#noticeScrollEnd, options);
    }
    this.#drawBeforePaint();
  }

  remove(root: Element): void {
    this.waiters.delete(root);
    this.#crossings.unobserve(root);
  }

  readonly #noticeScroll = ({ target }: Event): void => {
    if (isResting(target instanceof Element ? target : document.documentElement)) return;
    this.#lastScroll = performance.now();
    this.#hasScrollEnded = !('onscrollend' in globalThis);
    this.#drawBeforePaint();
  };

  readonly #noticeScrollEnd = (): void => {
    this.#hasScrollEnded = true;
  };

  #hasJustScrolled(): boolean {
    return performance.now() - this.#lastScroll <= STILL_MS;
  }

  #drawBeforePaint(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#drawNear();
    });
  }

  /** A message that turns out shorter than its guess brings others near. */
  async #drawNear(): Promise<void> {
    const near = [...this.waiters.values()].filter(isNearScreen);
    if (!near.length) return;
    await this.#draw(near);
    await this.#drawNear();
  }

  /** The address may name a heading or a footnote that is not there yet. */
  async #drawTarget(): Promise<void> {
    const { hash } = location;
    const named = [...this.waiters.values()].filter(({ idPrefix }) => hash.startsWith(`#${encodeURI(idPrefix)}`));
    await this.#draw(named);
    const elements = named.flatMap(({ root }) => [...root.querySelectorAll('[id]')]);
    elements.find(({ id }) => [id, encodeURI(id)].includes(hash.slice(1)))?.scrollIntoView({ behavior: 'instant' });
  }

  #drawWhenIdle(): void {
    const run = (): void => {
      const isStill = !this.#frame && !this.#hasJustScrolled();
      if (isStill) this.#draw(this.#nextSlice(), true);
      if (this.waiters.size) this.#drawWhenIdle();
      else this.#stop();
    };
    if ('requestIdleCallback' in globalThis) requestIdleCallback(run, { timeout: LONGEST_WAIT_MS });
    else setTimeout(run, FRAME_MS);
  }

  #nextSlice(): Waiter[] {
    const slice: Waiter[] = [];
    let room = SLICE;
    for (const waiter of [...this.waiters.values()].reverse()) {
      room -= Math.max(SHORTEST, waiter.root.textContent.length);
      if (room < 0 && slice.length) break;
      slice.push(waiter);
    }
    return slice;
  }

  async #draw(waiters: Waiter[], areFar = false): Promise<void> {
    for (const { root } of waiters) this.remove(root);
    // One that has begun to stream has been drawn already.
    const due = waiters.filter(({ root }) => root.hasAttribute(WAITING));
    const roots = due.map(({ root }) => root);
    const isScrolling = !this.#hasScrollEnded && this.#hasJustScrolled();
    const [releasePlace, releaseFound] = [holdPlace(roots, isScrolling), holdFound(roots)];
    // Asked now: a style that is worked out while they are marked as near costs more with each message in the page.
    const skipped = areFar ? roots.filter(isAnchored) : [];
    const lastScroll = this.#lastScroll;
    await Promise.all(due.map(whenDrawn));
    for (const root of skipped.filter(hasGuessedHeight)) root.removeAttribute(NEAR);
    if (!areFar) roots.forEach(layOut);
    // A framework that was held up must not take the reader back.
    if (lastScroll === this.#lastScroll) releasePlace();
    releaseFound?.();
  }

  #stop(): void {
    this.#stopping.abort();
    drawer = undefined;
  }
}

let drawer: Drawer | undefined;

/** Has a message drawn when it comes near the screen, or when the page is idle. Returns its clean-up. */
export function drawLater(root: Element | undefined, idPrefix: string, draw: () => void): (() => void) | undefined {
  if (!root || !globalThis.IntersectionObserver) return void draw();
  drawer ??= new Drawer();
  drawer.add({ root, idPrefix, draw });
  return () => drawer?.remove(root);
}
