import type { Table } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { h } from '../view/model/create.ts';
import type { ElementView, View, ViewContext } from '../view/model/types.ts';
import { PAGE } from '../view/pager.ts';
import { scrollArea } from './control.ts';
import { fullScreenControl } from './full-screen.ts';
import { onDemand } from './on-demand.ts';
import type { TableFormat } from './table-text.ts';
import { toolbar } from './toolbar.ts';
import { copyControl, downloadControl } from './transfer.ts';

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

function inEachFormat<Value>(make: (format: TableFormat) => Value): Record<string, () => Value> {
  return { Markdown: () => make('md'), CSV: () => make('csv'), TSV: () => make('tsv') };
}

/** A table that scrolls within its column, with its toolbar. */
export function tableBlock(node: Table, table: View, context: ViewContext): View {
  const textIn = async (format: TableFormat): Promise<string> =>
    (await import('./table-text.ts')).tableText(node, format, context.url);
  // Without a byte-order mark, Excel reads a file in the system's old encoding.
  const fileIn = async (format: TableFormat): Promise<{ name: string; content: string }> => ({
    name: `table.${format}`,
    content: `${format === 'md' ? '' : '\ufeff'}${await textIn(format)}`,
  });
  const transfers = [downloadControl(inEachFormat(fileIn)), copyControl(inEachFormat(textIn))];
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
