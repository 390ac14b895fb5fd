/** Where a selection starts and ends, in the order of `setBaseAndExtent`. */
type Ends = [anchor: Node, anchorOffset: number, focus: Node, focusOffset: number];

let users = 0;
let observer: MutationObserver | undefined;
let stopCopying: (() => void) | undefined;

/**
 * Frameworks update a text node by replacing all of its data, which throws a selection in it back to its start. This
 * puts the selection back. It costs nothing while no text is selected. Returns its clean-up.
 */
export function keepSelection(): () => void {
  if (users++ === 0) {
    document.addEventListener('selectionchange', watchEnds);
    watchEnds();
  }
  return () => {
    if (--users > 0) return;
    document.removeEventListener('selectionchange', watchEnds);
    observer?.disconnect();
    stopCopying?.();
    stopCopying = undefined;
  };
}

function watchEnds(): void {
  observer?.disconnect();
  const selection = document.getSelection();
  if (!selection?.anchorNode || !selection.focusNode || selection.isCollapsed) return;
  import('./copy-selection.ts').then(({ copyAsShown }) => {
    if (users) stopCopying ??= copyAsShown();
  }, console.error);
  const ends: Ends = [selection.anchorNode, selection.anchorOffset, selection.focusNode, selection.focusOffset];
  observer = new MutationObserver(() => restore(selection, ends));
  for (const node of [selection.anchorNode, selection.focusNode]) {
    if (node.parentElement?.closest('.rillmark')) observer.observe(node, { characterData: true });
  }
}

function restore(selection: Selection, [anchor, anchorOffset, focus, focusOffset]: Ends): void {
  if (selection.anchorNode !== anchor || selection.focusNode !== focus) return;
  // An end that is not at 0 was left alone, or has been moved by the reader since.
  selection.setBaseAndExtent(
    anchor,
    selection.anchorOffset || clamp(anchor, anchorOffset),
    focus,
    selection.focusOffset || clamp(focus, focusOffset),
  );
}

function clamp(node: Node, offset: number): number {
  return Math.min(offset, node.nodeValue?.length ?? node.childNodes.length);
}
