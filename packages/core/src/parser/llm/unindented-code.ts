import type { Block } from '../block/block.ts';
import { listMarker } from '../block/containers.ts';
import type { Line } from '../block/line.ts';
import type { Habit } from './common/dialect.ts';
import { isProseLine } from './common/prose.ts';

/** Where the lines start, in the fences whose first line is indented less than their item. */
const margins: WeakMap<Block, number> = /* @__PURE__ */ new WeakMap();

/** In a list item, ```` ```sh⏎make⏎``` ```` keeps its code, though that is not indented. The list's next item ends it. */
export const unindentedCode: Habit = {
  continuesItem({ tip }, line, item) {
    if (tip.kind !== 'fence') return false;
    const isShort = line.indent < item.detail.indent;
    line.provisional ||= isShort;
    const isFirst = isShort && tip.detail.lines.length === 0;
    // YAML and diffs have lines that look like items.
    const isData = /^(?:ya?ml|diff)$/.test(tip.detail.lang ?? '') && line.char === '-' && (isFirst || margins.has(tip));
    if (isShort && !isData && startsNextItem(line, item)) return false;
    if (isShort && !isFirst && !margins.has(tip) && resumesProse(line, tip)) return false;
    if (isFirst && line.ending === 'newline') margins.set(tip, line.content);
    const margin = line.char === tip.detail.marker[0] ? undefined : margins.get(tip);
    if (margin === undefined && !isShort) return false;
    line.skipIndent(margin === undefined ? line.indent : margin - line.position);
    return true;
  },
};

function startsNextItem(line: Line, item: Block<'item'>): boolean {
  const marker = listMarker(line);
  return marker?.endsWith((item.parent as Block<'list'>).detail.marker) === true;
}

/** After indented code and a blank line, a sentence or a heading at the margin shows that the closer was left out. */
function resumesProse(line: Line, { detail }: Block<'fence'>): boolean {
  const text = line.text.slice(line.content);
  return !detail.lines[detail.lines.length - 1].trim() && (isProseLine(text) || /^(?:##+ |\*\*)/.test(text));
}
