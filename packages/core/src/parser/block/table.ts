import type { AlignType } from 'mdast';
import { Rope } from '../../text/rope.ts';
import { countCells, scanDelimiterRow } from '../scan/row.ts';
import { type Block, DONE, type Next, type ParagraphLine } from './block.ts';
import { textEnd } from './element.ts';
import type { Line } from './line.ts';
import { endLeaf } from './paragraph.ts';
import type { BlockTree } from './tree.ts';

const DELIMITER_CELL = /^:?-+:?$/;

/** The text of a paragraph's line, without its newline. */
export function lineText(paragraph: Block, { index, start, end }: ParagraphLine): string {
  return paragraph.text.slice(index, index + end.offset - start.offset);
}

/** Turns the last line of the open paragraph into the header of a table. The header row is left open. */
export function openTable(tree: BlockTree, paragraph: Block, align: AlignType[], confirmed: boolean): void {
  const last = paragraph.lastLine as ParagraphLine;
  const header = lineText(paragraph, last);
  if (last.previous) {
    paragraph.text = new Rope(paragraph.text.slice(0, last.index));
    paragraph.lastLine = last.previous;
    tree.closeAt(last.previous.end);
  } else {
    tree.discard();
  }
  const table = tree.add('table', { align, confirmed }, tree.tip, last.start);
  const row = tree.add('row', { columns: align.length }, table, last.start);
  row.text = new Rope(header);
  tree.extend(row, last.end);
}

/** Makes a table of the paragraph's last line, with this line as its delimiter row. */
export function confirmTable(tree: BlockTree, line: Line, paragraph: Block, align: AlignType[]): Next {
  openTable(tree, paragraph, align, true);
  tree.close();
  tree.extend(tree.tip, line.point());
  return DONE;
}

/** A delimiter row under a paragraph whose last line has as many cells. */
export function startTable(tree: BlockTree, line: Line, container: Block): Next {
  const { syntax } = tree;
  if (!syntax.gfm || container.kind !== 'paragraph' || !container.lastLine) return undefined;
  const align = scanDelimiterRow(line.text.slice(line.content), DELIMITER_CELL);
  if (!align || align.length !== countCells(lineText(container, container.lastLine), syntax, false)) return undefined;
  return confirmTable(tree, line, container, align);
}

export function addRow(tree: BlockTree, line: Line, table: Block<'table'>): Next {
  const row = tree.add('row', { columns: table.detail.align.length }, table, line.point(line.content));
  const end = textEnd(tree, line, row);
  row.text = new Rope(line.text.slice(line.content, end));
  return endLeaf(tree, line, end);
}
