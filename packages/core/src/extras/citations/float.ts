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

/** Keeps a card beside its parent and above the page, until Escape or a press elsewhere. Returns its clean-up. */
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

  // In the top layer, no table or scroller clips it.
  if (card.isConnected) card.showPopover?.();
  follow();
  page.addEventListener('pointerdown', press, true);
  page.addEventListener('keydown', keydown, true);
  return () => {
    cancelAnimationFrame(frame);
    page.removeEventListener('pointerdown', press, true);
    page.removeEventListener('keydown', keydown, true);
  };
}
