import { fenceLanguage } from '../../nodes/fence-info.ts';
import type { Habit } from './common/dialect.ts';

/** ```` ```math ```` opens display maths. */
export const mathFence: Habit = {
  codeNode: ({ lang, meta, value }) => (fenceLanguage(lang) === 'math' ? { type: 'math', meta, value } : undefined),
};
