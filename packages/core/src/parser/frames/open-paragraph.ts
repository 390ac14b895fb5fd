import { LINES_OF_DEFINITION } from '../block/paragraph.ts';
import { addTable, lineText, takeLastLine } from '../block/table.ts';
import type { BlockTree } from '../block/tree.ts';
import { countCells, splitRow } from '../scan/row.ts';

/** Shows the open paragraph as what it is about to become: a definition, or the header of a table. */
export function foreseeParagraph(tree: BlockTree): void {
  const { tip, syntax } = tree;
  if (tip.kind !== 'paragraph') return;
  const short = tip.end.line - tip.start.line < LINES_OF_DEFINITION;
  const paragraph = short ? tree.takeDefinitions(tip, true) : tip;
  const last = paragraph?.lastLine;
  if (!syntax.gfm || !paragraph || !last) return;
  // After one such line that was no header, or under a box's lid, the paragraph is a drawing.
  const { piped, previous } = last;
  if (piped !== 1 || (previous && (previous.piped || lineText(paragraph, previous).startsWith('+-')))) return;
  const growing = last.end.line === tree.lineNumber;
  const columns = countCells(splitRow(lineText(paragraph, last), syntax, growing));
  const header = takeLastLine(tree, paragraph);
  addTable(tree, tree.tip, { align: new Array(columns).fill(null), confirmed: false }, header);
  if (!growing) tree.close();
}
