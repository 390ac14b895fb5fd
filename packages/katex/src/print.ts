const WIDE = '.math-display .katex-html, .math-inline[data-rm-wide] .katex-html';

let users = 0;
let printing: MediaQueryList | undefined;

/** In em: the widest piece of a formula, within which no line breaks, and all its pieces together. */
function widthsOf(html: Element): [widest: number, whole: number] {
  const pieces = Array.from(html.querySelectorAll(':scope > .katex-base'), (piece) => {
    // Unlike a rectangle, a computed width is not scaled by a transform above it. A hidden piece has none.
    const { width, fontSize } = getComputedStyle(piece);
    return Number.parseFloat(width) / Number.parseFloat(fontSize) || 0;
  });
  return [Math.max(0, ...pieces), pieces.reduce((sum, width) => sum + width, 0)];
}

/** A formula that is fitted has counters of its own, so each equation is told how many came before it. */
function countEquations(message: Element): void {
  const numbers = Array.from(message.querySelectorAll<HTMLElement>('.eqn-num:not(details:not([open]) *)'));
  for (const [before, number] of numbers.entries()) number.style.setProperty('--rm-equations', String(before));
}

/** No script learns the width of the paper, so the stylesheet is told that of each formula. */
function measure(): void {
  // All are read before any is changed, which takes one layout.
  const formulas = Array.from(document.querySelectorAll<HTMLElement>(WIDE), (html) => ({
    html,
    widths: widthsOf(html),
  }));
  for (const { html, widths } of formulas) {
    html.toggleAttribute('data-rm-measured', widths[0] > 0);
    html.style.setProperty('--rm-widest', String(widths[0]));
    html.style.setProperty('--rm-whole', String(widths[1]));
  }
  document.querySelectorAll('.rillmark').forEach(countEquations);
}

/** Lets print shrink the formulas that are wider than the paper, until each caller has called the returned clean-up. */
export function fitInPrint(): () => void {
  if (users++ === 0) {
    addEventListener('beforeprint', measure);
    // A tool that makes PDFs may switch to the print styles with no such event.
    printing = globalThis.matchMedia?.('print');
    printing?.addEventListener('change', measure);
  }
  return () => {
    if (--users > 0) return;
    removeEventListener('beforeprint', measure);
    printing?.removeEventListener('change', measure);
  };
}
