import type { HabitName } from '../scan/options.ts';
import { adjacentCitations } from './adjacent-citations.ts';
import { bareAddresses } from './bare-addresses.ts';
import { bareTex } from './bare-tex.ts';
import { callouts } from './callouts.ts';
import { citationMarkers } from './citation-markers.ts';
import { cjkEmphasis } from './cjk-emphasis.ts';
import type { Habit } from './common/dialect.ts';
import { comparisons } from './comparisons.ts';
import { displayMath } from './display-math.ts';
import { dotBullets } from './dot-bullets.ts';
import { earlyFootnotes } from './early-footnotes.ts';
import { extraCells } from './extra-cells.ts';
import { fields } from './fields.ts';
import { gluedFences } from './glued-fences.ts';
import { inlineMath } from './inline-math.ts';
import { linesAboveRule } from './lines-above-rule.ts';
import { literalUnderscores } from './literal-underscores.ts';
import { looseBold } from './loose-bold.ts';
import { looseIndents } from './loose-indents.ts';
import { looseTables } from './loose-tables.ts';
import { mathFence } from './math-fence.ts';
import { midLineMath } from './mid-line-math.ts';
import { nestedFences } from './nested-fences.ts';
import { pipesInCells } from './pipes-in-cells.ts';
import { reasoning } from './reasoning.ts';
import { sealedReasoning } from './sealed-reasoning.ts';
import { singleTilde } from './single-tilde.ts';
import { spacesInLinks } from './spaces-in-links.ts';
import { starsAsOperators } from './stars-as-operators.ts';
import { starsInCode } from './stars-in-code.ts';
import { typeNames } from './type-names.ts';
import { typedNumbers } from './typed-numbers.ts';
import { unfencedCode } from './unfenced-code.ts';
import { unindentedCode } from './unindented-code.ts';
import { unspacedHeadings } from './unspaced-headings.ts';
import { wideSpaces } from './wide-spaces.ts';
import { windowsPaths } from './windows-paths.ts';

/** The `llm` dialect. Of two habits at one hook, the earlier is asked first. */
export const HABITS: Record<HabitName, Habit> = {
  // It mends the line for all the others.
  wideSpaces,
  // Maths
  displayMath,
  inlineMath,
  mathFence,
  midLineMath,
  bareTex,
  // Reasoning and tags. What is sealed comes first, since it turns the other markers into text.
  sealedReasoning,
  reasoning,
  typeNames,
  citationMarkers,
  // Code
  gluedFences,
  nestedFences,
  unindentedCode,
  unfencedCode,
  // Tables
  looseTables,
  pipesInCells,
  extraCells,
  // Other blocks
  callouts,
  comparisons,
  dotBullets,
  looseIndents,
  typedNumbers,
  unspacedHeadings,
  linesAboveRule,
  fields,
  // Emphasis and escapes
  starsAsOperators,
  starsInCode,
  looseBold,
  cjkEmphasis,
  literalUnderscores,
  singleTilde,
  windowsPaths,
  // Links
  spacesInLinks,
  bareAddresses,
  adjacentCitations,
  earlyFootnotes,
};
