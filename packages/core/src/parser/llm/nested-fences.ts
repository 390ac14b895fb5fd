import { trim } from '../../text/chars.ts';
import type { Block } from '../block/block.ts';
import { addFenceLine, skipFenceMarker } from '../block/code.ts';
import type { Habit } from './common/dialect.ts';

/** Whether a fence is labelled `markdown`, `md` or `docs/usage.md`. */
export function holdsMarkdown({ detail: { lang } }: Block<'fence'>): boolean {
  return /^(?:mdx?|markdown)\b(?![-/.])|\.(?:mdx?|markdown)$/i.test(lang ?? '');
}

/** In a `markdown` fence, ```` ```js ```` opens a fence of the sample, and the next ```` ``` ```` closes that one. */
export const nestedFences: Habit = {
  fenceLine(tree, line, fence) {
    const { detail } = fence;
    const markerEnd = skipFenceMarker(line, fence);
    if (markerEnd - line.content < detail.marker.length) return undefined;
    const info = trim(line.text.slice(markerEnd));
    if (info ? !/^\w[^`]*$/.test(info) : detail.nested === 0) return undefined;
    if (!holdsMarkdown(fence)) return undefined;
    if (line.ending === 'newline') detail.nested += info ? 1 : -1;
    return addFenceLine(tree, line, fence);
  },
};
