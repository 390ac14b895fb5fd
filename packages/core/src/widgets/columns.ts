const FROZEN = 'data-rm-settled';

/**
 * A browser lays out every row of a table when one is added. Once the columns keep the widths that they have now, the
 * stylesheet can make each row a grid of its own, and a finished row costs nothing. Returns its clean-up.
 */
export function freezeColumns(scroller: HTMLElement): (() => void) | undefined {
  const table = scroller.querySelector('table');
  if (!table || !globalThis.ResizeObserver) return undefined;
  /** The rows from this one on may have changed since the last check. */
  let firstUnchecked = table.rows.length - 1;
  let measuredWidth = 0;
  let frame = 0;

  const measure = (): void => {
    scroller.removeAttribute(FROZEN);
    measuredWidth = scroller.clientWidth;
    const boxes = [table, ...table.rows[0].cells];
    // Unlike a rectangle, a computed width is not scaled by a transform above it.
    const widths = boxes.map((box) => getComputedStyle(box).width);
    for (const [at, box] of boxes.entries()) box.style.setProperty('--rm-width', widths[at]);
    table.style.setProperty('--rm-columns', widths.slice(1).join(' '));
    // A hidden table has no widths to keep.
    scroller.toggleAttribute(FROZEN, measuredWidth > 0);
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
    scroller.removeAttribute(FROZEN);
  };
}
