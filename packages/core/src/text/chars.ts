export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9;
}

export function isAlphanumeric(char: string | undefined): boolean {
  const code = char ? char.charCodeAt(0) : 0;
  return (code > 47 && code < 58) || ((code | 32) > 96 && (code | 32) < 123);
}

/** The first index from `from` on that holds no space, tab or newline. */
export function skipSpace(text: string, from: number): number {
  let index = from;
  while (index < text.length && isSpace(text.charCodeAt(index))) index++;
  return index;
}

/** The index of the spaces, tabs and newlines that end at `end`. Unlike `trimEnd`, it keeps no-break spaces. */
export function skipSpaceBack(text: string, end: number, from = 0): number {
  let index = end;
  while (index > from && isSpace(text.charCodeAt(index - 1))) index--;
  return index;
}

export function trim(text: string): string {
  return text.slice(skipSpace(text, 0), skipSpaceBack(text, text.length));
}

/** The index after the run of equal characters that starts at `from`. */
export function skipRun(text: string, from: number): number {
  const code = text.charCodeAt(from);
  let index = from + 1;
  while (index < text.length && text.charCodeAt(index) === code) index++;
  return index;
}

/** Matches a sticky or global pattern at an index, without slicing the text. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** The index of the next character that a global pattern of one character matches, or -1. It builds no match. */
export function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : -1;
}

/** Drops the first half of a surrogate pair from the end. */
export function wholeCharacters(text: string): string {
  return text && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(0, -1) : text;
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
