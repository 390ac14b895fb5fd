import { LINES_OF_DEFINITION } from '../block/paragraph.ts';
import { lineText, openTable } from '../block/table.ts';
import type { BlockTree } from '../block/tree.ts';
import { countCells } from '../syntax/row.ts';

/** Shows the open paragraph as what it is about to become: a definition, or the header of a table. */
export function foreseeParagraph(tree: BlockTree): void {
  const { tip, syntax } = tree;
  if (tip.kind !== 'paragraph') return;
  const short = tip.end.line - tip.start.line < LINES_OF_DEFINITION;
  const paragraph = short ? tree.takeDefinitions(tip, true) : tip;
  const last = paragraph?.lastLine;
  if (!syntax.gfm || !paragraph || !last) return;
  const startsWithPipe = (index: number): boolean => paragraph.text.slice(index, index + 1) === '|';
  // Two such lines with no delimiter row between them are no table.
  if (!startsWithPipe(last.index) || (last.previous && startsWithPipe(last.previous.index))) return;
  const growing = last.end.line === tree.lineNumber;
  const columns = countCells(lineText(paragraph, last), syntax, growing);
  openTable(tree, paragraph, new Array(columns).fill(null), false);
  if (!growing) tree.close();
}
