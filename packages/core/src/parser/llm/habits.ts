import { addressEnds } from './address-ends.ts';
import { addressInBrackets } from './address-in-brackets.ts';
import { adjacentCitations } from './adjacent-citations.ts';
import { callouts } from './callouts.ts';
import { cjkEmphasis } from './cjk-emphasis.ts';
import { combine, type Dialect, type Habit } from './dialect.ts';
import { displayMaths } from './display-maths.ts';
import { earlyFootnotes } from './early-footnotes.ts';
import { fileNames } from './file-names.ts';
import { inlineMaths } from './inline-maths.ts';
import { looseDelimiterRow } from './loose-delimiter-row.ts';
import { mathsFence } from './maths-fence.ts';
import { nestedFences } from './nested-fences.ts';
import { overIndentedItems } from './over-indented-items.ts';
import { pipesInCode } from './pipes-in-code.ts';
import { pipesInMaths } from './pipes-in-maths.ts';
import { reasoningTags } from './reasoning-tags.ts';
import { singleTilde } from './single-tilde.ts';
import { typeNames } from './type-names.ts';
import { underscoreBlanks } from './underscore-blanks.ts';
import { wwwAfterCjk } from './www-after-cjk.ts';

/** The `llm` dialect. Of two habits at one hook, the earlier is asked first. */
const HABITS: Habit[] = [
  reasoningTags,
  typeNames,
  callouts,
  overIndentedItems,
  nestedFences,
  looseDelimiterRow,
  pipesInCode,
  cjkEmphasis,
  underscoreBlanks,
  singleTilde,
  addressEnds,
  addressInBrackets,
  wwwAfterCjk,
  fileNames,
  adjacentCitations,
  earlyFootnotes,
];

/** These follow the `math` option, in any dialect. */
const MATHS_HABITS: Habit[] = [displayMaths, inlineMaths, mathsFence];

/** These need both. */
const LLM_MATHS_HABITS: Habit[] = [pipesInMaths];

const dialects: Dialect[] = [];

export function dialectOf(llm: boolean, math: boolean): Dialect {
  const index = (llm ? 2 : 0) + (math ? 1 : 0);
  dialects[index] ??= combine(
    [llm && HABITS, llm && math && LLM_MATHS_HABITS, math && MATHS_HABITS].flatMap((habits) => habits || []),
  );
  return dialects[index];
}
