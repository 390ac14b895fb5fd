const { charCodeAt } = String.prototype;

/**
 * The code at an index within the text. V8 has many kinds of string, and where more than four pass, it looks
 * `text.charCodeAt` up anew for each call.
 */
export function codeAt(text: string, index: number): number {
  return charCodeAt.call(text, index);
}

/** The character at any index, or a space outside the text. Reading `text[-1]` would slow all later reads there. */
export function charAt(text: string, index: number): string {
  return String.fromCharCode(index >= 0 && index < text.length ? charCodeAt.call(text, index) : 32);
}

export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9;
}

export function isAlphanumeric(char: string | undefined): boolean {
  const code = char ? char.charCodeAt(0) : 0;
  return (code > 47 && code < 58) || ((code | 32) > 96 && (code | 32) < 123);
}

/** The first index from `from` on that holds no space, tab or newline. */
export function skipSpace(text: string, from: number): number {
  const { length } = text;
  let index = from;
  while (index < length && isSpace(codeAt(text, index))) index++;
  return index;
}

/** The index of the spaces, tabs and newlines that end at `end`. Unlike `trimEnd`, it keeps no-break spaces. */
export function skipSpaceBack(text: string, end: number, from = 0): number {
  let index = end;
  while (index > from && isSpace(codeAt(text, index - 1))) index--;
  return index;
}

export function trim(text: string): string {
  return text.slice(skipSpace(text, 0), skipSpaceBack(text, text.length));
}

/** The index after the run of equal characters that starts at `from`. */
export function skipRun(text: string, from: number): number {
  const { length } = text;
  const code = codeAt(text, from);
  let index = from + 1;
  while (index < length && codeAt(text, index) === code) index++;
  return index;
}

/** Matches a sticky or global pattern at an index, without slicing the text. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Whether a sticky pattern matches at an index. It builds no match, and leaves its end in `lastIndex`. */
export function testAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

/** The index of the last character of a global pattern's next match, or -1. */
export function search(pattern: RegExp, text: string, from: number): number {
  return testAt(pattern, text, from) ? pattern.lastIndex - 1 : -1;
}

/** A global pattern that matches any of some texts, as they are typed. */
export function anyOf(texts: readonly string[]): RegExp {
  return new RegExp(texts.map((text) => text.replace(/\W/g, '\\$&')).join('|'), 'g');
}

/** Drops the first half of a surrogate pair from the end. */
export function wholeCharacters(text: string): string {
  return text && (codeAt(text, text.length - 1) & 0xfc00) === 0xd800 ? text.slice(0, -1) : text;
}

/** Drops a beginning of `closer` from the end. */
export function withoutHalf(text: string, closer: string): string {
  for (let length = closer.length - 1; length > 0; length--) {
    if (text.endsWith(closer.slice(0, length))) return text.slice(0, -length);
  }
  return text;
}

/** Chinese, Japanese and Korean script, with its punctuation and the full-width forms. */
export const CJK =
  /[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;
