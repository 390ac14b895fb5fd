import { fenceInfo, itemAt, linesOf, runLength } from '@rillmark/core/view';
import type { Code, RootContent } from 'mdast';
import { printable } from '../controls.ts';
import { Highlighter } from '../highlight.ts';
import { type Span, STYLE } from '../style.ts';
import { fold, widthOf } from '../wrap.ts';
import { type Draw, indent, onStart, type Pen, write } from './pen.ts';
import { prose } from './phrasing.ts';

/** Spaces and no border, so that code copied from the screen is still code. */
const MARGIN: Span = { text: '  ' };
const TAB_SIZE = 4;

export const drawCode: Draw<Code> = (node, pen, progress, closed) => {
  const label = prose(node.lang ?? '');
  const labelled = onStart(pen, progress, () => write(pen, [{ text: label, style: STYLE.dim }]));
  const inner = indent(labelled, MARGIN);
  const lines = linesOf(node);
  // The last line may still grow, or turn out to be the closing fence.
  const final = runLength(lines) - (closed ? 0 : 1);
  for (; progress.done < final; progress.done++) {
    if (progress.done === 0 && pen.color) progress.highlighter = Highlighter.for(fenceInfo(node).language);
    const text = verbatim(itemAt(lines, progress.done), pen);
    for (const row of fold(progress.highlighter?.line(text) ?? [{ text }], inner.width)) inner.line(row);
  }
  return closed;
};

/** A formula is its TeX source, and raw HTML is its own. */
export const drawSource: Draw<Extract<RootContent, { type: 'math' | 'html' }>> = (node, pen, _progress, closed) => {
  if (!closed) return false;
  const [inner, style] = node.type === 'math' ? [indent(pen, MARGIN), STYLE.yellow] : [pen, pen.style];
  for (const line of node.value ? node.value.split('\n') : []) {
    for (const row of fold([{ text: verbatim(line, pen), style }], inner.width)) inner.line(row);
  }
  return true;
};

/** A tab has no width of its own, so it stays only where nothing is wrapped. */
function verbatim(line: string, { width }: Pen): string {
  if (width === Infinity) return printable(line);
  let column = 0;
  return printable(line).replace(/([^\t]*)(\t|$)/g, (_, before: string, tab: string) => {
    if (!tab) return before;
    column += widthOf(before);
    const spaces = TAB_SIZE - (column % TAB_SIZE);
    column += spaces;
    return before + ' '.repeat(spaces);
  });
}
