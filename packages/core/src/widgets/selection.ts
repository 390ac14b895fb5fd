import { selectedSpans } from './shadow/selected.ts';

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

/** A selection's own `anchorNode` and `focusNode` stop at a shadow root. */
function selectedEnds(): Ends | undefined {
  const span = selectedSpans().at(-1);
  if (!span) return undefined;
  const { startContainer: start, startOffset, endContainer: end, endOffset } = span;
  return isBackward(span) ? [end, endOffset, start, startOffset] : [start, startOffset, end, endOffset];
}

function isBackward({ endContainer, endOffset }: AbstractRange): boolean {
  const { direction, anchorNode, anchorOffset } = getSelection() as Selection;
  return direction === 'backward' || (anchorNode === endContainer && anchorOffset === endOffset);
}

function watchEnds(): void {
  observer?.disconnect();
  const ends = selectedEnds();
  if (!ends || (ends[0] === ends[2] && ends[1] === ends[3])) return;
  import('./copy-selection.ts').then(({ copyAsShown }) => {
    if (users) stopCopying ??= copyAsShown();
  }, console.error);
  observer = new MutationObserver(() => restore(ends));
  for (const node of [ends[0], ends[2]]) {
    if (node.parentElement?.closest('.rillmark')) observer.observe(node, { characterData: true });
  }
}

function restore([anchor, anchorOffset, focus, focusOffset]: Ends): void {
  const now = selectedEnds();
  if (now?.[0] !== anchor || now[2] !== focus) return;
  // An end that is not at 0 was left alone, or has been moved by the reader since.
  getSelection()?.setBaseAndExtent(
    anchor,
    now[1] || clamp(anchor, anchorOffset),
    focus,
    now[3] || clamp(focus, focusOffset),
  );
}

function clamp(node: Node, offset: number): number {
  return Math.min(offset, node.nodeValue?.length ?? node.childNodes.length);
}
