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

/** After the escape: a command such as a colour's, a title or a link's address, or a short sequence. */
function escapesOf(start: string, halfStart: string): Escapes {
  const command = String.raw`\[([0-?]{0,64})[ -/]{0,2}`;
  const string = String.raw`\]\d[^\x07\x1b]{0,4096}?`;
  const stringEnd = String.raw`\x07|${start}\\|\\a`;
  // Where the escape is spelt out, `\e` before a letter is more likely a part of a path.
  const short = String.raw`\x1b[ -/]{0,2}[0-Z\\^-~]|[\x07\x08\x1b]`;
  return {
    whole: new RegExp(`${start}(?:${command}([@-~])|${string}(?:${stringEnd}))|${short}`, 'g'),
    unfinished: new RegExp(String.raw`(?:${start}(?:${command}|\]|${string}\x1b?|[(]|)|${halfStart})$`),
  };
}

export const REAL: Escapes = /* @__PURE__ */ escapesOf('\\x1b', '\\x1b');

/** A model seldom writes the escape itself: it spells it as code does, or as a pager shows it. */
export const SPELT: Escapes = /* @__PURE__ */ escapesOf(
  '(?:\\x1b|\u241b|\\^\\[|\\\\(?:e|033|x1[bB]|u001[bB]))',
  '\\^|\\\\(?:03?|x1?|u0{0,2}1?)?',
);

/** Reads a line that starts in `look`. One that `isGrowing` shows nothing of a sequence that has not ended. */
export function readLine(typed: string, look: Look, escapes: Escapes, isGrowing: boolean): Line {
  const views: View[] = [];
  let text = '';
  let from = 0;

  function add(part: string): void {
    const style = part && styleOf(look);
    if (part) views.push(style ? h('span', { style }, [part]) : part);
    text += part;
  }

  const line = isGrowing ? withoutUnfinished(typed, escapes) : typed;
  for (const { 0: sequence, 1: parameters, 2: command, index } of line.matchAll(escapes.whole)) {
    add(line.slice(from, index));
    if (command === 'm' && /^[\d;:]*$/.test(parameters)) look = changed(look, parameters);
    from = index + sequence.length;
  }
  add(line.slice(from));
  return { text, view: fragment(views), look };
}

/** Only what follows the last whole sequence can be half of one. */
function withoutUnfinished(line: string, { whole, unfinished }: Escapes): string {
  const last = Array.from(line.matchAll(whole)).findLast(([sequence]) => sequence.length > 1);
  const from = last ? last.index + last[0].length : 0;
  return line.slice(0, from) + line.slice(from).replace(unfinished, '');
}
