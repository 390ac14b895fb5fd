import type { Table } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { h } from '../view/model/create.ts';
import type { ElementView, View, ViewContext } from '../view/model/types.ts';
import { PAGE } from '../view/pager.ts';
import { type Action, scrollArea } from './control.ts';
import { fullScreenControl } from './full-screen.ts';
import { onDemand } from './on-demand.ts';
import type { TableExport, TableFormat } from './table-text.ts';
import { toolbar } from './toolbar.ts';
import { COPY, copy, DOWNLOAD, download } from './transfer.ts';

/** The stylesheet gives a table more room for each column, up to this many. */
const MANY_COLUMNS = 6;

/** By header row: a function of its own is mounted anew when another table takes the place of this one. */
const freezers = new WeakMap<object, ElementView['mount']>();

function freezerOf(node: Table, context: ViewContext): ElementView['mount'] {
  const rows = childrenOf(node);
  if (runLength(rows) <= PAGE) return undefined;
  const header = itemAt(rows, 0);
  if (!freezers.has(header)) {
    const freeze = onDemand(async () => (await import('./columns.ts')).freezeColumns, context.report);
    freezers.set(header, (scroller) => (scroller.closest('[aria-busy=true]') ? freeze(scroller) : undefined));
  }
  return freezers.get(header);
}

/** A menu of the formats. `use` gets the table's export while it is still being made. */
function inEachFormat(table: View, use: (made: Promise<TableExport>) => unknown): Record<string, Action> {
  const choose =
    (format: TableFormat): Action =>
    (button) =>
      use(import('./table-text.ts').then(({ exportTable }) => exportTable(table, format, button)));
  return { Markdown: choose('md'), CSV: choose('csv'), TSV: choose('tsv') };
}

/** A table that scrolls within its column, with its toolbar. */
export function tableBlock(node: Table, table: View, context: ViewContext): View {
  const transfers = [
    { ...DOWNLOAD, action: inEachFormat(table, download) },
    { ...COPY, action: inEachFormat(table, (made) => copy(made, ['text/plain', 'text/html'])) },
  ];
  const attrs = {
    class: 'rm-scroll',
    ...scrollArea(context, 'table', 'Table'),
    'data-rm-columns': Math.min(node.align?.length ?? 0, MANY_COLUMNS),
  };
  const scroller = h('div', attrs, [table], { mount: freezerOf(node, context) });
  return h('div', { class: 'rm-frame rm-table' }, [
    toolbar(context, 'table', '', [fullScreenControl(() => ({ body: scroller, controls: transfers })), ...transfers]),
    scroller,
  ]);
}
