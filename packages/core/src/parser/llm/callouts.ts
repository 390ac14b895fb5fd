import { matchAt, testAt, trim } from '../../text/chars.ts';
import { decode } from '../../text/decode.ts';
import { type Block, DONE, type Fields, type Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { readInlines } from '../frames/open-inlines.ts';
import { Scanner } from '../inline/scanner.ts';
import { toNodes } from '../inline/token.ts';
import { DEEPEST_NESTING, type Syntax } from '../scan/syntax.ts';
import type { Dialect, Habit } from './common/dialect.ts';

/** `> [!NOTE] Title` starts a callout, and so does `::: warning Title`, which a bare `:::` closes. */
export const callouts: Habit = {
  blockStarts: { '>': startAlert, ':': startDirective },
};

/** Opens a callout from its kind and title, as they were `typed`. */
function addCallout(tree: BlockTree, line: Line, container: Block, typed: string[], closer?: string): Next {
  if (container.depth >= DEEPEST_NESTING) return undefined;
  const detail = { fields: fieldsOf(typed, tree, line), closer };
  tree.extend(tree.add('quote', detail, container, line.point(line.content)), line.point());
  return DONE;
}

function fieldsOf([, kind, typed]: string[], tree: BlockTree, line: Line): Fields {
  const title = trim(typed).replace(/^\[(.*)\]$/, '$1');
  const fields: Fields = { type: 'callout', kind: kind.toLowerCase() };
  if (!title) return fields;
  // A title is read with its line, before any label is known.
  const context = { syntax: tree.syntax as Syntax<Dialect>, link: () => undefined, footnote: () => undefined };
  const nodes = toNodes(readInlines(new Scanner(title, 0, context, line.growing, false)));
  fields.title = decode(title);
  if (nodes.length !== 1 || nodes[0].type !== 'text' || nodes[0].value !== fields.title) fields.titleChildren = nodes;
  return fields;
}

function startAlert(tree: BlockTree, line: Line, container: Block): Next {
  const ALERT = />[ \t]*\[!([a-z]+)\][+-]?(?!\S)(.*)/isy;
  const alert = matchAt(ALERT, line.text, line.content);
  return alert ? addCallout(tree, line, container, alert) : undefined;
}

function startDirective(tree: BlockTree, line: Line, container: Block): Next {
  const DIRECTIVE = /:{3,}[ \t]*(?:([a-z]+)(?![^\s[])(.*)|$)/isy;
  const directive = matchAt(DIRECTIVE, line.text, line.content);
  // `::: is an operator`: where words follow the first, only a usual kind tells a title from a sentence.
  const SENTENCE = /:+\s+(?!note|tip|info|warning|caution|danger|important|details)\w+\s+[^\s[]/iy;
  if (!directive || testAt(SENTENCE, line.text, line.content)) return undefined;
  return directive[1] ? addCallout(tree, line, container, directive, ':::') : closeDirective(tree, line, container);
}

function closeDirective(tree: BlockTree, line: Line, container: Block): Next {
  let callout: Block | undefined = container;
  while (callout && !(callout.kind === 'quote' && callout.detail.closer)) callout = callout.parent;
  if (!callout) return undefined;
  tree.closeBelow(callout);
  tree.closeAt(line.point());
  return DONE;
}
