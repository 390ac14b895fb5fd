const SETTLED = 'data-rm-settled';

/**
 * A browser lays out every row of a table when one is added. Once the columns keep the widths that they have now, the
 * stylesheet can make each row a grid of its own, and a finished row costs nothing. Returns its clean-up.
 */
export function settleColumns(scroller: Element): (() => void) | undefined {
  const table = scroller.querySelector('table');
  if (!table || !scroller.closest('[aria-busy=true]') || !globalThis.ResizeObserver) return undefined;
  /** The rows from this one on may have changed since the last check. */
  let firstUnchecked = table.rows.length - 1;
  let measuredWidth = 0;
  let frame = 0;

  const measure = (): void => {
    scroller.removeAttribute(SETTLED);
    measuredWidth = scroller.clientWidth;
    const widths = [...table.rows[0].cells].map((cell) => `${cell.getBoundingClientRect().width}fr`);
    const { style } = scroller as HTMLElement;
    // Shares, because a rectangle is scaled by any transform above it.
    style.setProperty('--rm-columns', widths.map((width) => `minmax(0,${width})`).join(' '));
    style.setProperty('--rm-width', getComputedStyle(table).width);
    // A hidden table has no widths to keep.
    scroller.toggleAttribute(SETTLED, measuredWidth > 0);
  };

  /** The widths are kept until the room changes, or a word does not fit its column. */
  const check = (): void => {
    let isOutdated = scroller.clientWidth !== measuredWidth;
    const { rows } = table;
    for (let at = firstUnchecked; at < rows.length; at++) {
      isOutdated ||= [...rows[at].cells].some((cell) => cell.scrollWidth > cell.clientWidth);
    }
    if (isOutdated) measure();
    firstUnchecked = rows.length - 1;
    frame = 0;
  };

  function checkSoon(): void {
    frame ||= requestAnimationFrame(check);
  }

  const sizes = new ResizeObserver(checkSoon);
  const changes = new MutationObserver(checkSoon);
  measure();
  sizes.observe(scroller);
  changes.observe(table, { subtree: true, childList: true, characterData: true });
  return () => {
    sizes.disconnect();
    changes.disconnect();
    cancelAnimationFrame(frame);
    scroller.removeAttribute(SETTLED);
  };
}
