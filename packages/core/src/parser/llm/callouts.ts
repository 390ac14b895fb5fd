import { matchAt, trim } from '../../text/chars.ts';
import { decode } from '../../text/decode.ts';
import { type Block, DONE, type Fields, type Next } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { DEEPEST_NESTING } from '../scan/syntax.ts';
import type { Habit } from './dialect.ts';

const ALERT = />[ \t]*\[!([a-z]+)\][+-]?(?!\S)(.*)/isy;
const DIRECTIVE = /:{3,}[ \t]*(?:([a-z]+)(?![^\s[])(.*)|$)/isy;

/** `> [!NOTE] Title` starts a callout, and so does `::: warning Title`, which a bare `:::` closes. */
export const callouts: Habit = {
  blockStarts: { '>': startAlert, ':': startDirective },
};

function fieldsOf([, kind, typed]: RegExpExecArray): Fields {
  const title = trim(typed).replace(/^\[(.*)\]$/, '$1');
  return { type: 'callout', kind: kind.toLowerCase(), ...(title && { title: decode(title) }) };
}

function startAlert(tree: BlockTree, line: Line, container: Block): Next {
  const alert = matchAt(ALERT, line.text, line.content);
  if (!alert || container.depth >= DEEPEST_NESTING) return undefined;
  tree.extend(tree.add('quote', fieldsOf(alert), container, line.point(line.content)), line.point());
  return DONE;
}

function startDirective(tree: BlockTree, line: Line, container: Block): Next {
  const directive = matchAt(DIRECTIVE, line.text, line.content);
  if (!directive) return undefined;
  if (!directive[1]) return closeDirective(tree, line, container);
  if (container.depth >= DEEPEST_NESTING) return undefined;
  const detail = { fields: fieldsOf(directive), closer: ':::' };
  tree.extend(tree.add('dialectContainer', detail, container, line.point(line.content)), line.point());
  return DONE;
}

function closeDirective(tree: BlockTree, line: Line, container: Block): Next {
  let callout: Block | undefined = container;
  while (callout && callout.kind !== 'dialectContainer') callout = callout.parent;
  if (!callout) return undefined;
  tree.closeBelow(callout);
  tree.closeAt(line.point());
  return DONE;
}
