const FORMATTED = /<(b|strong|i|em|u|small|code)>(.{0,500}?)<\/\1>/gi;

/** Labels are SVG text, in which `<b>Title</b>` would show its tags. */
export function withoutFormatting(source: string): string {
  return source.replace(FORMATTED, (_, _tag: string, content: string) => withoutFormatting(content));
}
