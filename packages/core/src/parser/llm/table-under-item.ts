import { trim } from '../../text/chars.ts';
import type { Habit } from './common/dialect.ts';

/** In `- Hours:⏎| Day | Opens |`, the row is no lazy continuation of the item, and so may head a table. */
export const tableUnderItem: Habit = {
  blockStarts: {
    '|'(tree, line, container) {
      const { tip } = tree;
      const isLazy = tip.kind === 'paragraph' && tip !== container && !tip.lastLine?.piped;
      if (isLazy && (line.growing || trim(line.text).endsWith('|'))) tree.closeBelow(container);
      return undefined;
    },
  },
};
