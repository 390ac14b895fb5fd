import { matchAt, skipSpace, testAt, trim } from '../../text/chars.ts';
import { decode } from '../../text/decode.ts';
import { UNFINISHED, type Unfinished } from './syntax.ts';

/** Where a link leads, and the index after its syntax. */
export interface Target {
  url: string;
  title: string | null;
  end: number;
}

export interface LinkDefinition extends Target {
  label: string;
}

interface Part {
  value: string;
  end: number;
}

export const LONGEST_LABEL = 999;
export const LABEL = /\[((?:[^\\[\]]|\\[\s\S]){0,999})\]/y;
const LINE_END = /[ \t]*(?:\n|$)/y;

/** The form in which labels are compared. */
export function identifierOf(label: string): string {
  return trim(label)
    .replace(/[ \t\n]+/g, ' ')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();
}

function scanEnclosed(text: string, from: number, closer: string, refused: string): Part | Unfinished | undefined {
  for (let index = from + 1; index < text.length; index++) {
    const char = text[index];
    if (char === closer) return { value: decode(text.slice(from + 1, index)), end: index + 1 };
    if (refused.includes(char)) return undefined;
    if (char === '\\' && text[index + 1] !== '\n') index++;
  }
  return UNFINISHED;
}

function scanDestination(text: string, from: number): Part | Unfinished | undefined {
  if (text[from] === '<') return scanEnclosed(text, from, '>', '<\n');
  let depth = 0;
  let index = from;
  // Without a limit, `[a](` repeated would be scanned to the end from every bracket.
  const DEEPEST_PARENTHESES = 32;
  for (; index < text.length; index++) {
    const char = text[index];
    if (char <= ' ' || char === '\x7f' || (char === ')' && depth === 0)) break;
    if (char === '\\' && text[index + 1] > ' ') index++;
    else if (char === ')') depth--;
    else if (char === '(' && ++depth > DEEPEST_PARENTHESES) return undefined;
  }
  if (depth === 0) return { value: decode(text.slice(from, index)), end: index };
  return index < text.length ? undefined : UNFINISHED;
}

/** A title, which white space must part from the destination that ends at `from`. */
function scanTitle(text: string, from: number): Part | Unfinished | undefined {
  const start = skipSpace(text, from);
  const opener = text[start];
  if (start === from) return undefined;
  if (opener === '(') return scanEnclosed(text, start, ')', '(');
  return opener === '"' || opener === "'" ? scanEnclosed(text, start, opener, '') : undefined;
}

/** `(url "title")`, with `from` at its parenthesis. */
export function scanInlineTarget(text: string, from: number): Target | Unfinished | undefined {
  const url = scanDestination(text, skipSpace(text, from + 1));
  if (!url || url === UNFINISHED) return url;
  const title = scanTitle(text, url.end);
  if (title === UNFINISHED) return title;
  const end = skipSpace(text, (title ?? url).end);
  if (end >= text.length) return UNFINISHED;
  return text[end] === ')' ? { url: url.value, title: title?.value || null, end: end + 1 } : undefined;
}

/** `[label]: url "title"`, to the end of its last line. While `growing`, a line without its newline is unfinished. */
export function scanDefinition(text: string, from: number, growing: boolean): LinkDefinition | Unfinished | undefined {
  const label = matchAt(LABEL, text, from);
  if (!label || text[LABEL.lastIndex] !== ':' || !trim(label[1])) return undefined;
  const start = skipSpace(text, LABEL.lastIndex + 1);
  const url = start < text.length ? scanDestination(text, start) : UNFINISHED;
  if (url === UNFINISHED) return growing ? url : undefined;
  if (!url || url.end === start) return undefined;
  const title = scanTitle(text, url.end);
  if (title === UNFINISHED && growing) return title;
  // A title with text after it is no title, but the destination's line may still be a definition.
  for (const last of [title, url]) {
    if (!last || last === UNFINISHED || !testAt(LINE_END, text, last.end)) continue;
    const end = LINE_END.lastIndex;
    if (growing && text[end - 1] !== '\n') return UNFINISHED;
    return { label: label[1], url: url.value, title: (last !== url && last.value) || null, end };
  }
  return undefined;
}
