import type { AlignType, Nodes, Table } from 'mdast';
import type { ViewContext } from '../view/model/types.ts';
import { textOf } from '../view/text.ts';

export type TableFormat = 'md' | 'csv' | 'tsv';

type UrlPolicy = ViewContext['url'];

const DELIMITERS = { left: ':--', center: ':-:', right: '--:' };
const MARKERS: Record<string, string | undefined> = { emphasis: '*', strong: '**', delete: '~~' };

/** What starts a formula, in ASCII or in full width. A spreadsheet may take off the quotes before it. */
const FORMULA = /^[\s\p{C}"]*[=+\-@＝＋－＠]/u;
/** `-5`, `+1,200.50`, `-3%` and a lone dash start like formulas, but are not run, and must stay numbers. */
const HARMLESS = /^([+-][$€£]?\d[\d.,]*(e[+-]?\d+)?%?|-+)$/i;
/** What a formula needs to call a function or a program, or to read another file. */
const CALLS = /[(|!（]/;

function isBreak(node: Nodes): boolean {
  return node.type === 'break' || (node.type === 'element' && node.name === 'br');
}

function plainText(node: Nodes): string {
  if (isBreak(node)) return '\n';
  return 'children' in node ? node.children.map(plainText).join('') : textOf(node);
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_~[\]<$]|&(?=[\w#]+;)/g, '\\$&');
}

function codeSpan(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const ticks = '`'.repeat(longestRun + 1);
  const padding = longestRun || /^ .*\S.* $/.test(code) ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

function markdown(node: Nodes, allow: UrlPolicy): string {
  if (isBreak(node)) return '<br>';
  if (node.type === 'inlineCode') return codeSpan(node.value);
  if (node.type === 'inlineMath') return `$${node.value}$`;
  if (node.type === 'footnoteReference') return `[^${escapeMarkdown(node.label ?? node.identifier)}]`;
  const content =
    'children' in node ? node.children.map((child) => markdown(child, allow)).join('') : escapeMarkdown(textOf(node));
  if (node.type === 'link' || node.type === 'image') {
    const url = node.pending ? null : allow(node.url, node.type);
    return url === null ? content : `${node.type === 'image' ? '!' : ''}[${content}](${url.replace(/[()]/g, '\\$&')})`;
  }
  const marker = MARKERS[node.type] ?? '';
  return marker + content + marker;
}

function markdownRow(cells: string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |\n`;
}

/** A leading apostrophe makes a spreadsheet keep a cell as text. */
function guardFormula(text: string): string {
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/**
 * Where the list separator is a semicolon, a spreadsheet starts a cell there, even between our quotes. It also reads on
 * past our commas, so `-1` and `5+SUM(A1)` would be one formula.
 */
function csvRow(cells: string[]): string {
  const lastCall = cells.findLastIndex((cell) => CALLS.test(cell));
  const fields = cells.map((cell, column) => {
    const parts = cell.split(/([;\n\r\t])/).map((part, index, { length }) => {
      const readsOn = column < lastCall && index === length - 1 && (column === 0 || index > 0);
      return readsOn && FORMULA.test(part) ? `'${part}` : guardFormula(part);
    });
    const field = parts.join('');
    return /[",;\n\r\t]/.test(field) ? quote(field) : field;
  });
  return `${fields.join(',')}\r\n`;
}

function tsvField(text: string): string {
  const field = guardFormula(text.replace(/[\t\r\n]+/g, ' '));
  // A spreadsheet takes off a field's own quotes, and would read on to the next one past tabs and newlines.
  return field.startsWith('"') ? quote(field) : field;
}

function tsvRow(cells: string[]): string {
  return `${cells.map(tsvField).join('\t')}\n`;
}

/** A table as Markdown, CSV or TSV. No cell of the last two runs as a formula. */
export function tableText(table: Table, format: TableFormat, allow: UrlPolicy): string {
  const rows = table.children.map((row) => row.children);
  if (format === 'md') {
    const [header = [], ...body] = rows.map((cells) => cells.map((cell) => markdown(cell, allow)));
    const delimiter = (align?: AlignType): string => (align && DELIMITERS[align]) || '---';
    return [header, header.map((_, column) => delimiter(table.align?.[column])), ...body].map(markdownRow).join('');
  }
  const writeRow = format === 'csv' ? csvRow : tsvRow;
  return rows.map((cells) => writeRow(cells.map(plainText))).join('');
}
