import type { Nodes, Plugin } from '@rillmark/core';
import { h, type View, type ViewContext } from '@rillmark/core/view';

const BLOCKS = [
  'paragraph',
  'heading',
  'thematicBreak',
  'blockquote',
  'callout',
  'listItem',
  'table',
  'tableRow',
  'code',
  'math',
  'element',
  'footnoteDefinition',
];

function withLine(node: Nodes, context: ViewContext): View | undefined {
  if (!node.position || context.inline) return undefined;
  const view = context.next(node);
  const attrs = { 'data-line': node.position.start.line };
  if (typeof view === 'string' || view.kind === 'fragment') return view;
  return view.kind === 'element' ? { ...view, attrs: { ...view.attrs, ...attrs } } : h('div', attrs, [view]);
}

/** Gives each block's element the line on which it starts, as `data-line`. It must be the first plugin. */
export const sourceLines: Plugin = {
  name: 'source-lines',
  views: Object.fromEntries(BLOCKS.map((type) => [type, withLine])),
};

/** The line of the innermost block that holds `element`. */
export function lineOf(element: Element): number | undefined {
  const block = element.closest<HTMLElement>('[data-line]');
  return block ? Number(block.dataset.line) : undefined;
}

/** The block that starts last at or before `line`. Footnotes are shown out of order, so all are looked at. */
export function blockAt(root: Element, line: number): Element | undefined {
  let found: Element | undefined;
  let latest = 0;
  for (const block of root.querySelectorAll<HTMLElement>('[data-line]')) {
    const start = Number(block.dataset.line);
    if (start < latest || start > line) continue;
    found = block;
    latest = start;
  }
  // What is in a closed reasoning block cannot be shown, but that block can.
  return found?.closest('details:not([open])') ?? found;
}
