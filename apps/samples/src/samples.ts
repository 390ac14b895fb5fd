/// <reference path="./markdown.d.ts" />
import arabic from '../answers/arabic.md?raw';
import citations from '../answers/citations.md?raw';
import cjk from '../answers/cjk.md?raw';
import code from '../answers/code.md?raw';
import diagram from '../answers/diagram.md?raw';
import extras from '../answers/extras.md?raw';
import lists from '../answers/lists.md?raw';
import math from '../answers/math.md?raw';
import monaco from '../answers/monaco.md?raw';
import reasoning from '../answers/reasoning.md?raw';
import research from '../answers/research.md?raw';
import tables from '../answers/tables.md?raw';
import tour from '../answers/tour.md?raw';
import transcript from '../answers/transcript.md?raw';

/** An answer in the style of a language model. */
export interface Sample {
  id: string;
  title: string;
  text: string;
}

/** All samples; the first is the default. */
export const samples: readonly Sample[] = [
  { id: 'tour', title: 'A bit of everything', text: tour },
  { id: 'lists', title: 'Nested lists', text: lists },
  { id: 'tables', title: 'Tables and prices', text: tables },
  { id: 'code', title: 'Code in several languages', text: code },
  { id: 'math', title: 'Maths', text: math },
  { id: 'diagram', title: 'Mermaid diagrams', text: diagram },
  { id: 'cjk', title: 'Chinese, Japanese and Korean', text: cjk },
  { id: 'arabic', title: 'Arabic', text: arabic },
  { id: 'reasoning', title: 'Reasoning', text: reasoning },
  { id: 'research', title: 'Callouts and footnotes', text: research },
];

/** All samples, and those that need the playground's own renderer and switches. */
export const playgroundSamples: readonly Sample[] = [
  ...samples,
  { id: 'citations', title: 'An answer with sources', text: citations },
  { id: 'transcript', title: 'A coding agent’s transcript', text: transcript },
  { id: 'monaco', title: 'Monaco as a fence renderer', text: monaco },
  { id: 'extras', title: 'Extras and raw HTML', text: extras },
];

/** The sample with this id. Throws a RangeError that lists the ids if there is none. */
export function getSample(id: string): Sample {
  const sample = samples.find((candidate) => candidate.id === id);
  if (!sample) throw new RangeError(`Unknown sample. Choose one of: ${samples.map((known) => known.id).join(', ')}`);
  return sample;
}
