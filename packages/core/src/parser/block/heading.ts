import { charAt, codeAt, isSpace, skipRun, skipSpace, skipSpaceBack, testAt } from '../../text/chars.ts';
import { Rope } from '../../text/rope.ts';
import { type Block, DONE, type Next } from './block.ts';
import { textEnd } from './element.ts';
import type { Line } from './line.ts';
import { endLeaf } from './paragraph.ts';
import type { BlockTree } from './tree.ts';

export const UNDERLINE: RegExp = /(?:=+|-+)[ \t]*$/y;

/** `# Title #` loses its closing marks. So does a growing `# Title #`, which may yet be `# Title #1`. */
function withoutClosingMarks(text: string): string {
  const end = skipSpaceBack(text, text.length);
  let marks = end;
  while (marks > 0 && charAt(text, marks - 1) === '#') marks--;
  return marks < end && (marks === 0 || isSpace(codeAt(text, marks - 1))) ? text.slice(0, marks) : text;
}

export function startHeading(tree: BlockTree, line: Line, container: Block): Next {
  const marksEnd = skipRun(line.text, line.content);
  const depth = marksEnd - line.content;
  const start = skipSpace(line.text, marksEnd);
  const DEEPEST_HEADING = 6;
  if (depth > DEEPEST_HEADING || (start === marksEnd && start < line.text.length)) return undefined;
  return addHeading(tree, line, container, depth);
}

/** Opens the heading whose `depth` marks start the line's content. */
export function addHeading(tree: BlockTree, line: Line, container: Block, depth: number): Next {
  const start = skipSpace(line.text, line.content + depth);
  const heading = tree.add('heading', { depth }, container, line.point(line.content));
  const end = textEnd(tree, line, heading);
  heading.text = new Rope(withoutClosingMarks(line.text.slice(start, end)));
  return endLeaf(tree, line, end);
}

/** `===` or `---` under a paragraph. */
export function startUnderline(tree: BlockTree, line: Line, container: Block): Next {
  if (container.kind !== 'paragraph' || !testAt(UNDERLINE, line.text, line.content)) return undefined;
  const paragraph = tree.takeDefinitions(container, false);
  // Under definitions alone, the line is read afresh.
  if (!paragraph) return tree.tip;
  const { text, start } = paragraph;
  tree.add('heading', { depth: line.char === '=' ? 1 : 2 }, tree.discard(), start).text = text;
  tree.closeAt(line.point());
  return DONE;
}

export function startRule(tree: BlockTree, line: Line, container: Block): Next {
  const { text, char } = line;
  let count = 0;
  for (let index = line.content; index < text.length; index++) {
    if (charAt(text, index) === char) count++;
    else if (!isSpace(codeAt(text, index))) return undefined;
  }
  const SHORTEST_RULE = 3;
  if (count < SHORTEST_RULE) return undefined;
  tree.add('rule', undefined, container, line.point(line.content));
  tree.closeAt(line.point());
  return DONE;
}
