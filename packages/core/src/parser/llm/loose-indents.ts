import type { Block } from '../block/block.ts';
import { listMarker, startItem } from '../block/containers.ts';
import type { Habit } from './common/dialect.ts';

/** Models indent a list within a list by any amount. */
export const looseIndents: Habit = {
  // `- a`, then `- b` after eight spaces, is no code.
  indentedLine(tree, line, container) {
    const kind = container.kind === 'paragraph' ? container.parent?.kind : container.kind;
    return kind === 'item' || kind === 'list' ? startItem(tree, line, container) : undefined;
  },
  // `1. Soak⏎  - overnight` nests, though the spec asks for three spaces there.
  continuesItem(tree, line, { detail, last, parent }) {
    const deeper = line.indent - detail.markerIndent;
    if (deeper < 1 || line.indent >= detail.indent || tree.tip.kind === 'fence') return false;
    const marker = listMarker(line);
    if (!marker) return false;
    const isNumbered = (parent as Block<'list'>).detail.start !== null;
    // In ` 9.⏎10.`, the numbers are only aligned.
    const nests =
      marker.length === 1 ? isNumbered || deeper > 1 : deeper > 1 && (/^1\D/.test(marker) || last?.kind === 'list');
    if (!nests) return false;
    // The rest of the item keeps to this indentation.
    if (line.ending === 'newline') detail.indent = line.indent;
    line.skipIndent(line.indent);
    return true;
  },
};
