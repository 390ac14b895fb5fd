import type { Table } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { h } from '../view/build.ts';
import { PAGE } from '../view/pager.ts';
import type { ElementView, View, ViewContext } from '../view/types.ts';
import { settleColumns } from './columns.ts';
import { fullScreenControl } from './full-screen.ts';
import type { TableFormat } from './table-text.ts';
import { toolbar } from './toolbar.ts';
import { copyControl, downloadControl } from './transfer.ts';

/** By header row: a function of its own is mounted anew when another table takes the place of this one. */
const settlers = new WeakMap<object, ElementView['mount']>();

function settlerOf(node: Table): ElementView['mount'] {
  const rows = childrenOf(node);
  if (runLength(rows) <= PAGE) return undefined;
  const header = itemAt(rows, 0);
  if (!settlers.has(header)) settlers.set(header, (scroller) => settleColumns(scroller));
  return settlers.get(header);
}

function inEachFormat<Value>(make: (format: TableFormat) => Value): Record<string, () => Value> {
  return { Markdown: () => make('md'), CSV: () => make('csv'), TSV: () => make('tsv') };
}

/** A table that scrolls within its column, with its toolbar. */
export function tableBlock(node: Table, context: ViewContext): View {
  const table = context.next(node);
  if (context.inline) return table;
  const textIn = async (format: TableFormat): Promise<string> =>
    (await import('./table-text.ts')).tableText(node, format, context.url);
  // Without a byte-order mark, Excel reads a file in the system's old encoding.
  const fileIn = async (format: TableFormat): Promise<{ name: string; content: string }> => ({
    name: `table.${format}`,
    content: `${format === 'md' ? '' : '\ufeff'}${await textIn(format)}`,
  });
  const transfers = [downloadControl(inEachFormat(fileIn)), copyControl(inEachFormat(textIn))];
  const scroller = (mount?: ElementView['mount']): View =>
    h('div', { class: 'rm-scroll', tabindex: 0 }, [table], { mount });
  return h('div', { class: 'rm-frame rm-table' }, [
    toolbar(context, 'table', '', [fullScreenControl(() => ({ body: scroller(), controls: transfers })), ...transfers]),
    scroller(settlerOf(node)),
  ]);
}
