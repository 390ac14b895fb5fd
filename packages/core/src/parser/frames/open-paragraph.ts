import { LINES_OF_DEFINITION } from '../block/paragraph.ts';
import { addTable, lineText, takeHeader } from '../block/table.ts';
import type { BlockTree } from '../block/tree.ts';
import { countCells } from '../scan/row.ts';

/** Shows the open paragraph as what it is about to become: a definition, or the header of a table. */
export function foreseeParagraph(tree: BlockTree): void {
  const { tip, syntax } = tree;
  if (tip.kind !== 'paragraph') return;
  const short = tip.end.line - tip.start.line < LINES_OF_DEFINITION;
  const paragraph = short ? tree.takeDefinitions(tip, true) : tip;
  const last = paragraph?.lastLine;
  if (!syntax.gfm || !paragraph || !last) return;
  // After one such line that was no header, the paragraph is a drawing.
  if (last.piped !== 1 || last.previous?.piped) return;
  const growing = last.end.line === tree.lineNumber;
  const columns = countCells(lineText(paragraph, last), syntax, growing);
  const header = takeHeader(tree, paragraph);
  addTable(tree, tree.tip, { align: new Array(columns).fill(null), confirmed: false }, header);
  if (!growing) tree.close();
}
