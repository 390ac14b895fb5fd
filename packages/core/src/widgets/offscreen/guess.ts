import type { Root } from 'mdast';

/** A shorter message costs too little to be worth a guessed height. */
const SHORTEST = 400;
/** These guess too much, because a smooth scroll to the end of a page that then shrinks still arrives there. */
const CHARACTERS_PER_EM = 30;
const EMS_PER_LINE = 2;

function heightOf(characters: number, lines: number): number {
  return Math.round(characters / CHARACTERS_PER_EM + lines * EMS_PER_LINE);
}

/** The height, in `em`, that a message has until it is first laid out. Without one, it is never skipped. */
export function guessHeight({ pending, position }: Root): number | false {
  const { offset = 0, line = 0 } = position?.end ?? {};
  return !pending && offset >= SHORTEST && heightOf(offset, line);
}

/** The same for a text that has not been parsed. */
export function guessTextHeight(text: string): number {
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return heightOf(text.length, lines);
}
