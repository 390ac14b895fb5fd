const FORMULA = '.math-inline, .math-display';
const SOURCE = 'annotation[encoding="application/x-tex"]';

let formulasInPage = 0;

function formulaAround(node: Node): Element | null | undefined {
  return (node instanceof Element ? node : node.parentElement)?.closest(FORMULA);
}

/** A copy of what is selected, with whole formulas at its ends. */
function selectedContent(selection: Selection): DocumentFragment {
  const range = selection.getRangeAt(0).cloneRange();
  const first = formulaAround(range.startContainer);
  const last = formulaAround(range.endContainer);
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  return range.cloneContents();
}

function onCopy(event: ClipboardEvent): void {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !event.clipboardData || event.defaultPrevented) return;
  const content = selectedContent(selection);
  const sources = content.querySelectorAll(SOURCE);
  if (sources.length === 0) return;

  for (const source of sources) {
    const formula = formulaAround(source);
    const fence = formula?.matches('.math-display') ? '$$' : '$';
    formula?.replaceChildren(fence + source.textContent + fence);
  }
  for (const control of content.querySelectorAll('[data-rm-ui]')) control.remove();

  // Only an element that is laid out knows where its text has line breaks and tabs.
  const stage = document.createElement('div');
  stage.className = 'rillmark rm-math-copy';
  stage.append(content);
  document.body.append(stage);
  // biome-ignore lint/performance/useDomNodeTextContent: the layout is what we are after
  event.clipboardData.setData('text/plain', stage.innerText);
  event.clipboardData.setData('text/html', stage.innerHTML);
  stage.remove();
  event.preventDefault();
}

/** Makes copying give a formula's TeX, not its glyphs, until the last formula has called the returned clean-up. */
export function copyAsTex(): () => void {
  // On the document, because the event goes to the start of the selection, which may be anywhere.
  if (formulasInPage++ === 0) document.addEventListener('copy', onCopy);
  return () => {
    if (--formulasInPage === 0) document.removeEventListener('copy', onCopy);
  };
}
