import { REASONING_TAGS } from '../../nodes/tags.ts';
import type { Habit } from './dialect.ts';

/** `<think>Weigh it up.</think>` is a reasoning block, whatever the `html` option. */
export const reasoningTags: Habit = {
  tagRole: (name) => (REASONING_TAGS.has(name) ? 'prose' : undefined),
};
