import type { AlignType } from 'mdast';
import { testAt } from '../../text/chars.ts';
import { Rope } from '../../text/rope.ts';
import { countCells, scanDelimiterRow, splitRow } from '../scan/row.ts';
import { type Block, type Details, DONE, type Next, type ParagraphLine } from './block.ts';
import { textEnd } from './element.ts';
import type { Line, Point } from './line.ts';
import { endLeaf } from './paragraph.ts';
import type { BlockTree } from './tree.ts';

const DELIMITER_ROW = /\|?(?:[ \t]*:?-+:?[ \t]*(?:\||$))+[ \t]*$/y;

interface Header {
  text: string;
  start: Point;
  end: Point;
}

/** The text of a paragraph's line, without its newline. */
export function lineText(paragraph: Block, { index, start, end }: ParagraphLine): string {
  return paragraph.text.slice(index, index + end.offset - start.offset);
}

/** Opens a table in `container`, and leaves its header row open. */
export function addTable(tree: BlockTree, container: Block, detail: Details['table'], header: Header): Block<'table'> {
  const table = tree.add('table', detail, container, header.start);
  const row = tree.add('row', { columns: detail.align.length }, table, header.start);
  row.text = new Rope(header.text);
  tree.extend(row, header.end);
  return table;
}

/** Takes the last line from the open paragraph, and closes that. */
export function takeLastLine(tree: BlockTree, paragraph: Block): Header {
  const last = paragraph.lastLine as ParagraphLine;
  const text = lineText(paragraph, last);
  if (last.previous) {
    paragraph.text = new Rope(paragraph.text.slice(0, last.index));
    paragraph.lastLine = last.previous;
    tree.closeAt(last.previous.end);
  } else {
    tree.discard();
  }
  return { text, start: last.start, end: last.end };
}

/** Makes a table of the open paragraph's last line, with this line as its delimiter row. */
export function confirmTable(tree: BlockTree, line: Line, container: Block, align: AlignType[]): Next {
  const paragraph = tree.tip;
  const header = takeLastLine(tree, paragraph);
  const table = addTable(tree, container === paragraph ? tree.tip : container, { align, confirmed: true }, header);
  table.text = new Rope(line.text.slice(line.content));
  tree.close();
  tree.extend(table, line.point());
  return DONE;
}

/** A delimiter row under a paragraph whose last line has as many cells. */
export function startTable(tree: BlockTree, line: Line, container: Block): Next {
  const { syntax } = tree;
  if (!syntax.gfm || container.kind !== 'paragraph' || !container.lastLine) return undefined;
  const align = testAt(DELIMITER_ROW, line.text, line.content) && scanDelimiterRow(line.text.slice(line.content));
  if (!align) return undefined;
  const header = splitRow(lineText(container, container.lastLine), syntax, false, align.length);
  return countCells(header) === align.length ? confirmTable(tree, line, container, align) : undefined;
}

export function addRow(tree: BlockTree, line: Line, table: Block<'table'>): Next {
  const row = tree.add('row', { columns: table.detail.align.length }, table, line.point(line.content));
  const end = textEnd(tree, line, row);
  row.text = new Rope(line.text.slice(line.content, end));
  return endLeaf(tree, line, end);
}
