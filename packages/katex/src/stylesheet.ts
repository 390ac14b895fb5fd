const WARNING =
  "Rillmark: this page's KaTeX stylesheet is of another version than the KaTeX that @rillmark/katex runs, so " +
  "formulas look wrong. Import '@rillmark/katex/styles.css' in place of 'katex/dist/katex.min.css'.";

let isChecked = false;

function compare(formula: Element): void {
  const strut = formula.querySelector('.katex-strut');
  // A formula that has gone says nothing, so the next one is asked.
  if (!strut?.isConnected) {
    isChecked = false;
    return;
  }
  // Every version of the stylesheet sets the font, but the classes have been renamed. Neither value takes a layout.
  const { fontFamily, display } = getComputedStyle(strut);
  if (fontFamily.includes('KaTeX_Main') && display === 'inline') console.warn(WARNING);
}

/** Warns if a KaTeX stylesheet applies to a typeset formula and does not fit its markup. It looks at one in a page. */
export function checkStylesheet(formula: Element): void {
  if (isChecked) return;
  isChecked = true;
  // This waits for what the page is still loading. A DOM that shows nothing, such as jsdom, has no fonts.
  document.fonts?.ready?.then(() => compare(formula));
}
