import { matchAt } from '../../text/chars.ts';
import { LONGEST_REREAD } from '../../text/stops.ts';
import type { Habit } from './common/dialect.ts';

/** After a colon or the end of a sentence, or with a language and no space before it. */
const OPENER = /(?:(?<=[:：。.!?] ?)```(?=[a-z])|(?<=[:：] ?)```|(?<=[^\s`"'(])```(?=[a-z]))[\w+#-]*[ \t]*$/y;

/** ````Try this:```python```` opens a fence. ````Start it with ```python```` names one. */
export const gluedOpener: Habit = {
  blockInLine(_tree, { text, content }, leaf) {
    const at = text.indexOf('```', content);
    if (at <= content || leaf.kind === 'row' || !matchAt(OPENER, text, at)) return undefined;
    // It may close a span of code from an earlier line.
    return leaf.text.slice(Math.max(0, leaf.text.length - LONGEST_REREAD)).includes('```') ? undefined : at;
  },
};
