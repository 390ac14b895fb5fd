import { fenceLanguage } from '../../nodes/fence-info.ts';
import { trim } from '../../text/chars.ts';
import { addFenceLine, skipFenceMarker } from '../block/code.ts';
import type { Habit } from './common/dialect.ts';

/** In a `markdown` fence, ```` ```js ```` opens a fence of the sample, and the next ```` ``` ```` closes that one. */
export const nestedFences: Habit = {
  fenceLine(tree, line, fence) {
    const { detail } = fence;
    const markerEnd = skipFenceMarker(line, fence);
    if (markerEnd - line.content < detail.marker.length) return undefined;
    if (!/^(?:md|markdown)$/i.test(fenceLanguage(detail.lang))) return undefined;
    const info = trim(line.text.slice(markerEnd));
    if (info ? !/^\w[^`]*$/.test(info) : detail.nested === 0) return undefined;
    if (line.ending === 'newline') detail.nested += info ? 1 : -1;
    return addFenceLine(tree, line, fence);
  },
};
