import type { Code, PhrasingContent, RootContent, TableCell } from 'mdast';
import { withLines } from '../../nodes/run.ts';
import { search, skipSpace, skipSpaceBack } from '../../text/chars.ts';
import { decodeEntities } from '../../text/decode.ts';
import { lastStop } from '../../text/stops.ts';
import type { Block } from '../block/block.ts';
import { readInlines } from '../frames/open-inlines.ts';
import { Scanner } from '../inline/scanner.ts';
import { elementOf } from '../inline/tag.ts';
import { toNodes } from '../inline/token.ts';
import { MOST_PADDING, splitRow } from '../scan/row.ts';
import type { References } from './references.ts';

export function parseInlines(text: string, references: References, open: boolean, inCell: boolean): PhrasingContent[] {
  const start = skipSpace(text, 0);
  const end = skipSpaceBack(text, text.length, start);
  // Half of all leaves hold no syntax, and need no scanner.
  const first = search(references.syntax.trigger, text, start);
  if (first < 0 || first >= end) return start < end ? [{ type: 'text', value: text.slice(start, end) }] : [];
  const scanner = new Scanner(text, start, references, open, inCell);
  // `www.` is found at its dot.
  scanner.position = Math.max(start, first - 3);
  return toNodes(readInlines(scanner));
}

export function buildCells(row: Block<'row'>, references: References): TableCell[] {
  const { columns } = row.detail;
  const typed = splitRow(row.text.toString(), references.syntax, row.open, columns);
  const texts = (typed.length > columns && references.syntax.dialect.fitCells?.(typed, columns)) || typed;
  const count = columns - texts.length > MOST_PADDING ? texts.length : columns;
  const cells = new Array<TableCell>(count);
  for (let index = 0; index < count; index++) {
    const open = row.open && index === texts.length - 1;
    cells[index] = { type: 'tableCell', children: parseInlines(texts[index] ?? '', references, open, true) };
  }
  return cells;
}

export function buildCode(block: Block<'fence' | 'indented'>): Code {
  const { lines, joined, count } = block.detail;
  const last = block.text.toString();
  const value = last ? joined + last : block.detail.value;
  const { lang, meta } = block.kind === 'fence' ? block.detail : { lang: null, meta: null };
  const code: Code = { type: 'code', lang, meta, value };
  if (!value && count > 0) code.data = { blank: true } as Code['data'];
  return withLines(code, { settled: lines, count: last ? lines.length : count, tail: last ? [last] : [] });
}

export function buildLiteral({ detail: { tag }, text, open }: Block<'literal'>): RootContent | undefined {
  if (!tag) return undefined;
  if (tag.literal) return elementOf(tag, text.length > 0 ? [{ type: 'text', value: text.toString() }] : []);
  // `<pre><code class="language-js">` is a code block, in which only formatting tags are markup.
  const source = text.slice(0, open ? lastStop(text.length) : text.length);
  const lang = /^\s*<code[^<>]* class="language-([^"\s]+)/.exec(source)?.[1] ?? null;
  const bare = source.replace(/<\/?(?:code|span|[abiu]|em|strong)(?:\s[^<>]*)?>/g, '').replace(/^\n|\n$/g, '');
  return { type: 'code', lang, meta: null, value: decodeEntities(open ? bare.replace(/<[^<>\n]*$|&\w*$/, '') : bare) };
}
