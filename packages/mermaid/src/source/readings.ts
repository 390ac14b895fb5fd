import { withoutEntities } from './entities.ts';
import { withoutFormatting } from './formatting.ts';
import { mend } from './mend.ts';
import { hasFormula, outsideStyling, protect } from './protect.ts';

/** What Mermaid is given for a diagram. */
export interface Reading {
  text: string;
  /** Whether its formulas are typeset, which takes labels in HTML. */
  typesets: boolean;
}

function protectedReadings(text: string): Reading[] {
  // A formula that Mermaid cannot typeset is shown as typed.
  const choices = hasFormula(text) ? [true, false] : [false];
  return choices.map((typesets) => ({ text: protect(text, typesets), typesets }));
}

/** The readings of a source, best first. It is mended only if the caller goes on past those of it as it stands. */
export function* readingsOf(source: string, maxLength: number): Generator<Reading> {
  if (source.length > maxLength) return yield { text: source, typesets: false };
  const plain = outsideStyling(withoutFormatting(source), withoutEntities);
  const readings = protectedReadings(plain);
  yield* readings;
  // In some kinds of diagram, what was disguised is syntax.
  if (readings.every(({ text }) => text !== source)) yield { text: source, typesets: false };
  const mended = mend(plain);
  if (mended !== plain) yield* protectedReadings(mended);
}
