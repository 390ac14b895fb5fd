import { startItem } from '../block/containers.ts';
import type { Habit } from './common/dialect.ts';

/** `- a`, then `- b` after eight spaces, is a nested list and no code: models indent a bullet by any amount. */
export const overIndentedItems: Habit = {
  indentedLine(tree, line, container) {
    const kind = container.kind === 'paragraph' ? container.parent?.kind : container.kind;
    return kind === 'item' || kind === 'list' ? startItem(tree, line, container) : undefined;
  },
};
