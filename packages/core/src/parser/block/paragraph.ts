import { matchAt, testAt } from '../../text/chars.ts';
import { type Block, type Details, DONE, type Next } from './block.ts';
import { textEnd } from './element.ts';
import type { Line } from './line.ts';
import type { BlockTree } from './tree.ts';

const PLAIN: Details['paragraph'] = {};

/** A definition is looked for in this many lines; one that is longer is found when its paragraph closes. */
export const LINES_OF_DEFINITION = 3;

/** Ends a leaf of one line at `end`. It stays open if more of it may come. */
export function endLeaf(tree: BlockTree, line: Line, end: number): Next {
  const whole = end === line.text.length;
  tree.extend(tree.tip, line.point(end));
  if (whole && line.growing) return DONE;
  tree.close();
  line.skipTo(end);
  return whole ? DONE : tree.tip;
}

function startParagraph(tree: BlockTree, line: Line, container: Block): Block<'paragraph'> {
  let detail = PLAIN;
  const TASK = /\[([ xX])\][ \t]+(?=\S)/y;
  const MAY_DEFINE = /\[(?:[^\\[\]]|\\.){0,999}(?:\]:|\\?$)/y;
  if (line.char === '[' && !line.midLine) {
    const first = tree.syntax.gfm && container.kind === 'item' && !container.first;
    const task = first ? matchAt(TASK, line.text, line.content) : null;
    if (task) line.skipTo(line.content + task[0].length);
    detail = task ? { checked: task[1] !== ' ' } : { mayDefine: testAt(MAY_DEFINE, line.text, line.content) };
  }
  return tree.add('paragraph', detail, container, line.point(line.content));
}

/** The paragraph that the line goes on, lazily or not. Finished definitions leave it, so that their links resolve. */
function openParagraph(tree: BlockTree, line: Line): Block<'paragraph'> | undefined {
  const { tip } = tree;
  if (tip.kind !== 'paragraph') return undefined;
  if (!tip.detail.mayDefine || line.number - tip.start.line > LINES_OF_DEFINITION || `"'(`.includes(line.char))
    return tip;
  if (!tree.endsInDefinition(tip)) return tip;
  tree.close();
  return startParagraph(tree, line, tree.tip);
}

export function addParagraphLine(tree: BlockTree, line: Line, container: Block): Next {
  const paragraph = openParagraph(tree, line) ?? startParagraph(tree, line, container);
  const end = textEnd(tree, line, paragraph);
  const whole = end === line.text.length;
  const previous = paragraph.lastLine;
  const start = previous ? line.point(line.content) : paragraph.start;
  const piped = (previous?.piped ?? 0) + (line.char === '|' ? 1 : 0);
  paragraph.lastLine = { start, end: line.point(end), index: paragraph.text.length, piped, previous };
  paragraph.text = paragraph.text.append(line.typed.slice(line.content, whole ? undefined : end));
  tree.extend(paragraph, paragraph.lastLine.end);
  if (whole) return DONE;
  line.skipTo(end);
  return paragraph;
}
