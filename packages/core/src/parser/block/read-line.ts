import { isUndecided } from '../frames/undecided-line.ts';
import { continueMath, startMath } from '../llm/display-maths.ts';
import type { Block } from './block.ts';
import { continueFence, continueIndented, startFence, startIndented } from './code.ts';
import { continues, isIndented, startCallout, startFootnote, startItem, startQuote } from './containers.ts';
import { continueLiteral, startElement } from './element.ts';
import { startHeading, startRule, startUnderline } from './heading.ts';
import { continueHtml, startHtml } from './html.ts';
import type { Line } from './line.ts';
import { addParagraphLine } from './paragraph.ts';
import { addRow, startTable } from './table.ts';
import { type BlockStart, type BlockTree, DONE, type Next } from './tree.ts';

const NO_STARTS: BlockStart[] = [];
const ITEM = [startItem];

/** The blocks that may start with a character, in order of precedence. */
const STARTS: Record<string, BlockStart[] | undefined> = {
  '>': [startQuote],
  '#': [startHeading],
  '`': [startFence],
  '~': [startFence],
  '<': [startElement, startHtml],
  '=': [startUnderline],
  '-': [startUnderline, startRule, startItem, startTable],
  '*': [startRule, startItem],
  '+': ITEM,
  _: [startRule],
  '|': [startTable],
  ':': [startCallout, startTable],
  '[': [startFootnote],
  $: [startMath],
  '\\': [startMath],
};

function startsFor(tree: BlockTree, line: Line, container: Block): BlockStart[] {
  const { char } = line;
  if (line.midLine && char !== '<') return NO_STARTS;
  if (!isIndented(line, container)) return char >= '0' && char <= '9' ? ITEM : (STARTS[char] ?? NO_STARTS);
  const { kind } = container.kind === 'paragraph' ? (container.parent as Block) : container;
  // Models indent a nested bullet by any amount.
  return tree.syntax.llm && (kind === 'item' || kind === 'list') ? [startItem, startIndented] : [startIndented];
}

/** Reads the next part of the line into `container`. */
function step(tree: BlockTree, line: Line, container: Block): Next {
  line.findContent();
  switch (container.kind) {
    case 'fence':
      return continueFence(tree, line, container);
    case 'indented':
      return continueIndented(tree, line, container);
    case 'math':
      return continueMath(tree, line, container);
    case 'html':
      return continueHtml(tree, line, container);
    case 'literal':
      return continueLiteral(tree, line, container);
  }
  if (line.growing && isUndecided(line, container, tree.syntax)) return DONE;
  if (line.blank) {
    tree.closeBelow(container);
    return DONE;
  }
  // Like a paragraph, a formula goes on lazily: models often leave its body unindented in a list.
  const { tip } = tree;
  if (tip.kind === 'math' && tip.end.line === line.number - 1 && !tip.detail.touching) return tip;
  for (const start of startsFor(tree, line, container)) {
    const next = start(tree, line, container);
    if (next) return next;
  }
  return container.kind === 'table' ? addRow(tree, line, container) : addParagraphLine(tree, line, container);
}

/** CommonMark's block phase for one line: match the open blocks, start new ones, and give the rest to a leaf. */
export function readLine(tree: BlockTree, line: Line): void {
  let container: Block = tree.root;
  while (container !== tree.tip) {
    const child = container.last as Block;
    line.findContent();
    if (!continues(tree, line, child)) break;
    container = child;
  }
  let next: Next = container;
  while (next && next !== DONE) next = step(tree, line, next);
}
