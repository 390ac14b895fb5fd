import { codeAt } from '../../text/chars.ts';
import { type Block, DONE, type Next } from './block.ts';
import { continueFence, continueIndented, startFence, startIndented } from './code.ts';
import { continues, isIndented, startFootnote, startItem, startQuote } from './containers.ts';
import { continueLiteral, startElement } from './element.ts';
import { startHeading, startRule, startUnderline } from './heading.ts';
import type { Line } from './line.ts';
import { addParagraphLine } from './paragraph.ts';
import { addRow, startTable } from './table.ts';
import type { BlockTree } from './tree.ts';

/** Whether the rest of a growing line shows nothing yet. */
type IsUndecided = (tree: BlockTree, line: Line, container: Block) => boolean;

/** The spec's blocks, by their first character and in order of precedence. */
function startSpecBlock(tree: BlockTree, line: Line, container: Block): Next {
  switch (line.char) {
    case '>':
      return startQuote(tree, line, container);
    case '#':
      return startHeading(tree, line, container);
    case '`':
    case '~':
      return startFence(tree, line, container);
    case '<':
      return startElement(tree, line, container);
    case '=':
      return startUnderline(tree, line, container);
    case '-':
      return (
        startUnderline(tree, line, container) ??
        startRule(tree, line, container) ??
        startItem(tree, line, container) ??
        startTable(tree, line, container)
      );
    case '*':
    case '_':
      return startRule(tree, line, container) ?? startItem(tree, line, container);
    case '|':
    case ':':
      return startTable(tree, line, container);
    case '[':
      return startFootnote(tree, line, container);
    default:
      return startItem(tree, line, container);
  }
}

function startBlock(tree: BlockTree, line: Line, container: Block): Next {
  const { dialect } = tree.syntax;
  if (line.midLine && line.char !== '<') return undefined;
  if (isIndented(line, container)) {
    return dialect.indentedLine?.(tree, line, container) ?? startIndented(tree, line, container);
  }
  return (
    dialect.blockStarts.get(codeAt(line.char, 0))?.(tree, line, container) ?? startSpecBlock(tree, line, container)
  );
}

function addText(tree: BlockTree, line: Line, container: Block): Next {
  const next = tree.syntax.dialect.textLine?.(tree, line, container);
  return next ?? (container.kind === 'table' ? addRow(tree, line, container) : addParagraphLine(tree, line, container));
}

/** Reads the next part of the line into `container`. */
function step(tree: BlockTree, line: Line, container: Block, isUndecided: IsUndecided): Next {
  switch (container.kind) {
    case 'fence':
      return continueFence(tree, line, container);
    case 'indented':
      line.provisional = true;
      return continueIndented(tree, line, container);
    case 'dialectLeaf':
    case 'html':
      line.provisional = true;
      return container.detail.takeLine(line);
    case 'literal':
      return continueLiteral(tree, line, container);
  }
  if (line.growing && isUndecided(tree, line, container)) return DONE;
  if (line.blank) {
    tree.closeBelow(container);
    return DONE;
  }
  const { tip } = tree;
  if (tip.kind === 'dialectLeaf' && tip.detail.lazy && tip.end.line === line.number - 1) return tip;
  return startBlock(tree, line, container) ?? addText(tree, line, container);
}

/** CommonMark's block phase for one line: match the open blocks, start new ones, and give the rest to a leaf. */
export function readLine(tree: BlockTree, line: Line, isUndecided: IsUndecided): void {
  let container: Block = tree.root;
  while (container !== tree.tip) {
    const child = container.last as Block;
    if (!continues(tree, line, child)) break;
    container = child;
  }
  let next: Next = container;
  while (typeof next === 'object') next = step(tree, line, next, isUndecided);
}
