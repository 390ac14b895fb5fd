/** The room between a card and its chip, and between a card and the edge of the screen, in pixels. */
const GAP = 6;
const MARGIN = 8;

function place(card: HTMLElement): void {
  const chip = (card.parentElement as Element).getBoundingClientRect();
  const { width, height } = card.getBoundingClientRect();
  const { clientWidth } = card.ownerDocument.documentElement;
  const left = Math.min(chip.left + (chip.width - width) / 2, clientWidth - width - MARGIN);
  const roomBelow = innerHeight - chip.bottom;
  const isBelow = roomBelow >= height + GAP + MARGIN || roomBelow > chip.top;
  card.style.left = `${Math.max(MARGIN, left)}px`;
  card.style.top = `${isBelow ? chip.bottom + GAP : chip.top - GAP - height}px`;
}

/** Closes the card that is open. */
let closeOpen: (() => void) | undefined;

/** Keeps a card beside its parent and above the page, until Escape, a press elsewhere or another card. Returns its clean-up. */
export function float(card: HTMLElement, close: () => void): () => void {
  const page = card.ownerDocument;
  let frame = 0;

  /** Scrolling moves the chip, and so does text that arrives. */
  function follow(): void {
    if (card.isConnected) place(card);
    frame = requestAnimationFrame(follow);
  }

  function press(event: Event): void {
    if (!event.composedPath().includes(card.parentElement as Element)) close();
  }

  function keydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // Otherwise it also closes a dialog around the chip.
    event.preventDefault();
    if (card.matches(':focus-within')) card.parentElement?.querySelector<HTMLElement>('a, button')?.focus();
    close();
  }

  // The top layer is not clipped with the chip, when that is scrolled out of sight.
  const sight =
    globalThis.IntersectionObserver &&
    new IntersectionObserver((entries) => {
      card.style.visibility = entries.at(-1)?.isIntersecting ? '' : 'hidden';
    });
  sight?.observe(card.parentElement as Element);
  closeOpen?.();
  closeOpen = close;
  // In the top layer, no table or scroller clips it.
  if (card.isConnected) card.showPopover?.();
  follow();
  page.addEventListener('pointerdown', press, true);
  page.addEventListener('keydown', keydown, true);
  return () => {
    if (closeOpen === close) closeOpen = undefined;
    sight?.disconnect();
    cancelAnimationFrame(frame);
    page.removeEventListener('pointerdown', press, true);
    page.removeEventListener('keydown', keydown, true);
  };
}
