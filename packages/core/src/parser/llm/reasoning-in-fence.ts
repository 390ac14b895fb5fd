import { matchAt } from '../../text/chars.ts';
import { type Block, DONE, type Next } from '../block/block.ts';
import { addCodeLine } from '../block/code.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { isCloser, isHalfMarker, MARKER, openReasoning } from './common/reasoning.ts';

/** In ````<think>⏎```py⏎x⏎</think>````, the closer ends the fence that was left open. In a string, it is code. */
export function closeInFence(tree: BlockTree, line: Line, fence: Block<'fence'>): Next {
  const reasoning = openReasoning(fence);
  if (!reasoning) return undefined;
  const { text, content } = line;
  if (line.growing && isHalfMarker(text, content)) return DONE;
  const marker = matchAt(MARKER, text, content);
  if (!marker || !isCloser(marker[0]) || /["'`#]|\/\//.test(text.slice(content, marker.index))) return undefined;
  // How many lines back a fence is searched for an opener of its own.
  const MOST_LINES = 50;
  // A sample of reasoning has its opener too.
  if (fence.detail.lines.slice(-MOST_LINES).some((code) => matchAt(MARKER, code, 0))) return undefined;
  if (marker.index > content) addCodeLine(tree, line, fence, text.slice(line.position, marker.index));
  tree.closeBelow(reasoning);
  line.skipTo(marker.index + marker[0].length);
  return tree.closeAt(line.point(line.position));
}
