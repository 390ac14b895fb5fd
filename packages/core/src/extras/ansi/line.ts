import { fragment, h } from '../../view/model/create.ts';
import type { View } from '../../view/model/types.ts';
import { changed, type Look, styleOf } from './look.ts';

/** A line of a terminal's output, and the look in which the next one starts. */
export interface Line {
  text: string;
  view: View;
  look: Look;
}

/** What finds the escape sequences of a line, and half of one at its end. */
export interface Escapes {
  whole: RegExp;
  unfinished: RegExp;
}

// Built from strings, since a linter rightly distrusts control characters in a regex literal.
const COMMAND = String.raw`\x1b\[[0-?]{0,64}[ -/]{0,2}`;
/** A title, a link's address, a picture. */
const STRING = String.raw`\x1b[\]PX^_][^\x07\x1b]{0,4096}`;
const SHORT = String.raw`\x1b[ -/]{0,2}`;
/** `man` makes bold by striking a letter twice, with a backspace between. */
const WHOLE = String.raw`${COMMAND}[@-~]|${STRING}(?:\x07|\x1b\\)|${SHORT}[0-OQ-WYZ\\\`-~]|[^\x1b]?\x08|[\x07\x1b]`;
const UNFINISHED = String.raw`${COMMAND}|${STRING}\x1b?|${SHORT}`;

/** A model seldom writes the escape itself: it spells it as code does, or as a pager shows it. */
const SPELT_ESCAPE = String.raw`(?:\u241b|\^\[|\\(?:e|033|x1[bB]|u001[bB]))`;
const HALF_SPELT_ESCAPE = String.raw`\^|\\(?:03?|x1?|u0{0,2}1?)?`;
/** Only what logs have, since `^[[:space:]]` and `C:\env` are no sequences. */
const SPELT_WHOLE = String.raw`${SPELT_ESCAPE}(?:\[[\d;]{0,64}[mK]|\[\d{1,3}[A-J]|\[\?\d{1,4}[hl]|\(B)`;
const SPELT_UNFINISHED = String.raw`${SPELT_ESCAPE}(?:\[[?\d;]{0,64}|\()?|${HALF_SPELT_ESCAPE}`;

/** A longer line loses its escapes and gets no colours, which bounds the work for each chunk. */
const LONGEST_COLOURED = 4000;

/** The escapes of an `ansi` fence, which may be spelt out, or of any other. */
export function escapesOf(isAnsi: boolean): Escapes {
  return {
    whole: new RegExp(isAnsi ? `${SPELT_WHOLE}|${WHOLE}` : WHOLE, 'g'),
    unfinished: new RegExp(`(?:${UNFINISHED}${isAnsi ? `|${SPELT_UNFINISHED}` : ''})$`),
  };
}

/** Reads a line that starts in `look`. One that `isGrowing` shows nothing of a sequence that has not ended. */
export function readLine(typed: string, look: Look, escapes: Escapes, isGrowing: boolean): Line {
  const line = isGrowing ? withoutUnfinished(typed, escapes) : typed;
  if (line.length > LONGEST_COLOURED) {
    const text = line.replace(escapes.whole, '');
    return { text, view: text, look: {} };
  }
  const views: View[] = [];
  let text = '';
  let from = 0;

  function add(part: string): void {
    const style = part && styleOf(look);
    if (part) views.push(style ? h('span', { style }, [part]) : part);
    text += part;
  }

  for (const { 0: sequence, index } of line.matchAll(escapes.whole)) {
    add(line.slice(from, index));
    const codes = /\[([\d;:]*)m$/.exec(sequence)?.[1];
    if (codes !== undefined) look = changed(look, codes);
    from = index + sequence.length;
  }
  add(line.slice(from));
  return { text, view: fragment(views), look };
}

/** Only what follows the last whole sequence can be half of one. */
function withoutUnfinished(line: string, { whole, unfinished }: Escapes): string {
  const start = Math.max(0, line.length - LONGEST_COLOURED);
  const last = Array.from(line.slice(start).matchAll(whole)).findLast(([sequence]) => sequence.length > 1);
  const from = start + (last ? last.index + last[0].length : 0);
  return line.slice(0, from) + line.slice(from).replace(unfinished, '');
}
