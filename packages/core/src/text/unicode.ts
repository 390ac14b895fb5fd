/** What ASCII has of each category that is asked of it. */
const IN_ASCII: Record<string, string> = {
  L: 'A-Za-z',
  Lu: 'A-Z',
  Ll: 'a-z',
  Lo: '',
  N: '0-9',
  Ps: '([{',
  Sm: '+<=>|~',
  So: '',
};

const asciiPatterns: Record<string, RegExp> = {};
const fullPatterns: Record<string, RegExp> = {};

/**
 * Matches a short text against a pattern whose classes hold Unicode categories, such as `[\p{L}_]`. Compiling one
 * category costs as much as parsing several messages, and a literal pays part of that when its script loads. So the
 * pattern is a string, and is compiled in full only for a text that needs it.
 */
export function matchUnicode(source: string, text: string): RegExpExecArray | null {
  const isAscii = !/[^\0-\x7f]/.test(text);
  const patterns = isAscii ? asciiPatterns : fullPatterns;
  patterns[source] ??= new RegExp(isAscii ? source.replace(/\\p\{(\w+)\}/g, (_, name) => IN_ASCII[name]) : source, 'u');
  return patterns[source].exec(text);
}
