import { distanceToEnd, ROUNDING_PX, stuckScrollers } from './offscreen/scroll.ts';

/** What `stickToBottom` returns. */
export interface Sticking {
  /** Scrolls to the end, and follows it again. */
  scrollToBottom(): void;
  /** Removes the observers and listeners. */
  stop(): void;
}

/** A reader who scrolls down to this close to the end wants to follow it. */
const NEAR_PX = 40;

/** Searches from the end, so that the cost grows neither with a conversation nor with a message. */
function lastMessage(parent: Element | ShadowRoot): Element | undefined {
  for (let child = parent.lastElementChild; child; child = child.previousElementSibling) {
    const message = child.matches('.rillmark') ? child : lastMessage(child);
    if (message) return message;
  }
  const shadow = (parent as Element).shadowRoot;
  return shadow ? lastMessage(shadow) : undefined;
}

/**
 * Keeps a scrolling element at its end while its content grows. It lets go when the reader scrolls up, and follows
 * again when they come back. For the page itself, pass `document.documentElement`. It jumps, and never animates.
 */
export function stickToBottom(scroller: HTMLElement, onChange?: (stuck: boolean) => void): Sticking {
  const target: EventTarget = scroller === document.documentElement ? document : scroller;
  let isStuck = true;
  let lastTop = 0;
  /** While stuck: the last message, and where it was on the screen. A reader who scrolls up moves it down. */
  let landmark: Element | undefined;
  let landmarkTop = 0;

  function setStuck(stuck: boolean): void {
    if (stuck === isStuck) return;
    isStuck = stuck;
    onChange?.(stuck);
  }

  function notice(): void {
    const top = scroller.scrollTop;
    const gap = scroller.scrollHeight - scroller.clientHeight - top;
    // Content that shrinks moves the position up too, but leaves no gap, or moves nothing on the screen.
    if (top < lastTop && gap > ROUNDING_PX && !isLandmarkStill()) setStuck(false);
    else if (top > lastTop && gap < NEAR_PX) setStuck(true);
    remember();
  }

  function isLandmarkStill(): boolean {
    return !!landmark?.isConnected && landmark.getBoundingClientRect().top < landmarkTop + 1;
  }

  function remember(): void {
    lastTop = scroller.scrollTop;
    // A block inside a message holds no messages.
    landmark = isStuck && !scroller.closest('.rillmark') ? lastMessage(scroller) : undefined;
    landmarkTop = landmark?.getBoundingClientRect().top ?? 0;
  }

  function follow(): void {
    if (isStuck) scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'instant' });
    remember();
  }

  const sizes = new ResizeObserver(() => {
    // The reader may have scrolled in this very frame.
    notice();
    follow();
  });
  function observeSizes(): void {
    sizes.disconnect();
    for (const element of [scroller, ...scroller.children]) sizes.observe(element);
  }
  const children = new MutationObserver(observeSizes);

  observeSizes();
  children.observe(scroller, { childList: true });
  target.addEventListener('scroll', notice);
  stuckScrollers.set(scroller, () => {
    setStuck(distanceToEnd(scroller) < NEAR_PX);
    remember();
  });
  return {
    scrollToBottom(): void {
      setStuck(true);
      follow();
    },
    stop(): void {
      // The last text may have come with the call to stop, before any observer saw it.
      notice();
      follow();
      sizes.disconnect();
      children.disconnect();
      stuckScrollers.delete(scroller);
      target.removeEventListener('scroll', notice);
    },
  };
}
