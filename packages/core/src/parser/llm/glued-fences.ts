import { matchAt } from '../../text/chars.ts';
import { LONGEST_REREAD } from '../../text/stops.ts';
import { startWithCode } from './code-on-opener.ts';
import type { Habit } from './common/dialect.ts';
import { closeInLine } from './glued-closer.ts';

/** The backticks of a fence may share their line with prose or with code. */
export const gluedFences: Habit = {
  blockStarts: { '`': startWithCode },
  fenceLine: closeInLine,
  marks: ['```'],
  // ````Try this:```python```` opens a fence. ````Start it with ```python```` names one.
  blockInLine(_tree, { text, content }, leaf) {
    const at = text.indexOf('```', content);
    const OPENER = /```([a-z][\w+#-]*)?[ \t]*$/y;
    const opener = at > content && leaf.kind !== 'row' ? matchAt(OPENER, text, at) : null;
    // What stands before an opener with a language: the end of a sentence, or anything that touches it but a quote.
    const BEFORE_LANGUAGE = /(?:[:：。.!?] |[^\s`"'(])$/;
    if (!opener || !(opener[1] ? BEFORE_LANGUAGE : /[:：]$/).test(text.slice(Math.max(0, at - 2), at)))
      return undefined;
    // It may close a span of code from an earlier line.
    return leaf.text.slice(Math.max(0, leaf.text.length - LONGEST_REREAD)).includes('```') ? undefined : at;
  },
};
