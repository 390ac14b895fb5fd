import { BASELINE, SUBSCRIPT, SUPERSCRIPT } from '../marks.ts';

const FORMATTED =
  /<(b|strong|i|em|u|small|big|code|kbd|tt|mark|span|font|center|a|sub|sup)(?:\s[^<>\n]{0,200})?>(.{0,500}?)<\/\1>/gi;
const IMAGE = /<img\s[^<>\n]*>/gi;
const SCRIPTS: Record<string, string | undefined> = { sub: SUBSCRIPT, sup: SUPERSCRIPT };

/** Labels are SVG text, in which `<b>Title</b>` would show its tags. Marks stand for `<sub>` and `<sup>`. */
export function withoutFormatting(source: string): string {
  return source.replace(IMAGE, '').replace(FORMATTED, (_, tag: string, content: string) => {
    const script = SCRIPTS[tag.toLowerCase()];
    return script ? script + withoutFormatting(content) + BASELINE : withoutFormatting(content);
  });
}
