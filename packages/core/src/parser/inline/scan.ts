import { search } from '../../text/chars.ts';
import { scanMail, scanUrl, scanWww } from './autolink.ts';
import { scanDelimiter } from './emphasis.ts';
import { scanClosingBracket, scanOpeningBracket } from './link.ts';
import { scanBackslash, scanCode, scanEntity, scanNewline, scanPlugins } from './literal.ts';
import type { InlineHooks, Scanner } from './scanner.ts';
import { scanAngle } from './tag.ts';

/** The rule for each character that may start a construct. One that takes nothing leaves its character as text. */
const RULES: Record<string, ((scanner: Scanner, at: number) => void) | undefined> = {
  '\n': scanNewline,
  '`': scanCode,
  '\\': scanBackslash,
  '[': scanOpeningBracket,
  '!': scanOpeningBracket,
  ']': scanClosingBracket,
  '<': scanAngle,
  '&': scanEntity,
  '@': scanMail,
  ':': scanUrl,
  w: scanWww,
  W: scanWww,
};

/** Finds the next character at which a rule may start. Those of autolinks are common, and count only in an address. */
export function triggerOf({ inlineStarts }: InlineHooks, added: string, autolinks: boolean): RegExp {
  const own = Object.keys({ ...RULES, ...inlineStarts })
    .join('')
    .replace(/[@:wW]/g, '');
  const characters = `*_${own}${added}`.replace(/[\\\]^-]/g, '\\$&');
  return new RegExp(`[${characters}]${autolinks ? '|@|[wW](?=[wW]{2}\\.)|:(?=//)' : ''}`, 'g');
}

/** CommonMark's inline phase: cuts the scanner's text into tokens. Plugins come first, then the dialect, then the spec. */
export function scan(scanner: Scanner): void {
  const { text } = scanner;
  const { trigger, inlineRules, dialect } = scanner.syntax;
  while (scanner.position < scanner.end) {
    const at = search(trigger, text, scanner.position);
    if (at < 0 || at >= scanner.end) break;
    scanner.position = at + 1;
    const char = text[at];
    if ((inlineRules.length > 0 && scanPlugins(scanner, at)) || dialect.inlineStarts?.[char]?.(scanner, at)) continue;
    (RULES[char] ?? scanDelimiter)(scanner, at);
  }
  scanner.flush(scanner.end);
}
