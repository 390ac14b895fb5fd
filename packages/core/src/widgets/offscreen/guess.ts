import type { Root } from 'mdast';

/** A shorter message costs too little to be worth a guessed height. */
const SHORTEST = 400;
/** These guess too much, because a smooth scroll to the end of a page that then shrinks still arrives there. */
const CHARACTERS_PER_EM = 30;
const EMS_PER_LINE = 2;

/** The height, in `em`, that a message has until it is first laid out. Without one, it is never skipped. */
export function guessHeight({ pending, position }: Root): number | false {
  const { offset = 0, line = 0 } = position?.end ?? {};
  return !pending && offset >= SHORTEST && Math.round(offset / CHARACTERS_PER_EM + line * EMS_PER_LINE);
}
