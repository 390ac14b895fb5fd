const WIDE = '.math-display .katex-html, .math-inline[data-rm-wide] .katex-html';

const mounted = new Set<Element>();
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

/** What matches in the page, and in each shadow root that has a formula. */
function findAll(selector: string): HTMLElement[] {
  const trees = new Set(Array.from(mounted, (formula) => formula.getRootNode() as ParentNode)).add(document);
  return [...trees].flatMap((tree) => [...tree.querySelectorAll<HTMLElement>(selector)]);
}

/** No script learns the width of the paper, so the stylesheet is told that of each formula. */
function measure(): void {
  // All are read before any is changed, which takes one layout.
  const formulas = findAll(WIDE).map((html) => ({ html, widths: widthsOf(html) }));
  for (const { html, widths } of formulas) {
    html.toggleAttribute('data-rm-measured', widths[0] > 0);
    html.style.setProperty('--rm-widest', String(widths[0]));
    html.style.setProperty('--rm-whole', String(widths[1]));
  }
  findAll('.rillmark').forEach(countEquations);
}

/** Lets print shrink a formula if it is wider than the paper. Returns its clean-up. */
export function fitInPrint(formula: Element): () => void {
  if (mounted.add(formula).size === 1) {
    addEventListener('beforeprint', measure);
    // A tool that makes PDFs may switch to the print styles with no such event.
    printing = globalThis.matchMedia?.('print');
    printing?.addEventListener('change', measure);
  }
  return () => {
    mounted.delete(formula);
    if (mounted.size) return;
    removeEventListener('beforeprint', measure);
    printing?.removeEventListener('change', measure);
  };
}
