import type { ElementView, View } from '../view/model/types.ts';
import { csvRow, guardCells, tsvRow } from './sheet.ts';
import { fromPage } from './shown/from-page.ts';
import { fromView, isKnownOnlyInPage } from './shown/from-view.ts';
import { toHtml } from './shown/to-html.ts';
import { toMarkdown } from './shown/to-markdown.ts';
import { cellText } from './shown/to-text.ts';
import { cellsOf, findParts, isPart, type Part, type Shown } from './shown/types.ts';

export type TableFormat = 'md' | 'csv' | 'tsv';

export type TableExport = Record<'name' | 'content' | 'text/plain' | 'text/html', string>;

const DELIMITERS: Record<string, string | undefined> = { left: ':--', center: ':-:', right: '--:' };
const NUMBER = /^[+-]?\d[\d.,]*$/;

/** What a table shows. Where its view cannot tell, a cell is read from the page, in the frame around `button`. */
function readTable(table: View, button: Element): Shown[] {
  const drawn = button.closest('.rm-table')?.querySelector<HTMLTableElement>(':scope > .rm-scroll > table');
  const rows = Array.from(drawn?.rows ?? []);
  let row = -1;
  let column = -1;
  return fromView(table, (view: ElementView) => {
    if (view.tag === 'tr') [row, column] = [row + 1, -1];
    if (view.tag !== 'td' && view.tag !== 'th') return undefined;
    const cell = rows[row]?.cells[++column];
    return cell && isKnownOnlyInPage(view) ? fromPage(cell) : view.children.flatMap((child) => fromView(child));
  });
}

function markdownRow(cells: string[]): string {
  return `| ${cells.map((cell) => cell.replace(/[\r\n]/g, ' ')).join(' | ')} |\n`;
}

function markdownTable(rows: Part[][]): string {
  const [header, ...body] = rows.map((cells) => cells.map(({ children }) => toMarkdown(children)));
  const delimiters = rows[0].map(({ attrs }) => DELIMITERS[String(attrs.align)] ?? '---');
  return [header, delimiters, ...body].map(markdownRow).join('');
}

function sheetCell(cell: Part): string {
  const [first, second] = cell.children;
  // A number stays a number, though the model wrote it as maths.
  if (!second && isPart(first, /^#formula$/) && NUMBER.test(String(first.children[0])))
    return String(first.children[0]);
  // A picture with no description is known by its address.
  const address = String(findParts(cell.children, /^img$/)[0]?.attrs.src ?? '');
  return cellText(cell) || (address.startsWith('data:') ? '' : address);
}

function tableText(table: Shown[], format: TableFormat): string {
  const rows = cellsOf(table);
  if (format === 'md') return markdownTable(rows);
  return rows.map((cells) => (format === 'csv' ? csvRow : tsvRow)(cells.map(sheetCell))).join('');
}

/** A table as a file, and for the clipboard. No cell of CSV, TSV or HTML runs as a formula. */
export function exportTable(view: View, format: TableFormat, button: Element): TableExport {
  const table = readTable(view, button);
  const text = tableText(table, format);
  return {
    name: `table.${format}`,
    // Without a byte-order mark, Excel reads a file in the system's old encoding.
    content: format === 'md' ? text : `\ufeff${text}`,
    'text/plain': text,
    get 'text/html'() {
      return toHtml(guardCells(table));
    },
  };
}
