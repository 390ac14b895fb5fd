import { matchAt, skipSpace } from '../../text/chars.ts';
import type { Block, Next } from '../block/block.ts';
import { DONE } from '../block/block.ts';
import { addItem } from '../block/containers.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { DEEPEST_NESTING } from '../scan/syntax.ts';
import type { Habit } from './common/dialect.ts';

/** Models indent these with em spaces and ideographic spaces too. */
const BULLET = /(\s{1,16})?([•◦▪‣])(?![•◦▪‣])/y;

/** `• a⏎  ◦ b` is a list with a list in it. */
export const dotBullets: Habit = {
  blockStarts: { '•◦▪‣\u00a0\u2002\u2003\u3000': startBullet },
  indentedLine: startBullet,
  continuesItem(_tree, line, item) {
    const bullet = line.char > '\x7f' ? matchAt(BULLET, line.text, line.content) : null;
    if (!bullet || line.indent > 0) return false;
    const { marker, start } = (item.parent as Block<'list'>).detail;
    return start === null ? marker === '•' && bullet[2] !== marker : bullet[1] !== undefined;
  },
  // Who writes these bullets knows no lazy continuation: a line at the margin ends the list.
  textLine(tree, line, container) {
    if (container.kind === 'list' && container.detail.marker > '\x7f' && line.indent === 0 && !/\s/.test(line.char)) {
      tree.closeBelow(container);
    }
    return undefined;
  },
};

function startBullet(tree: BlockTree, line: Line, container: Block): Next {
  const bullet = matchAt(BULLET, line.text, line.content);
  if (!bullet || container.depth >= DEEPEST_NESTING) return undefined;
  if (skipSpace(line.text, BULLET.lastIndex) === line.text.length) return line.growing ? DONE : undefined;
  if (bullet[1]) line.skipTo(line.content + bullet[1].length);
  return addItem(tree, line, container, bullet[2]);
}
