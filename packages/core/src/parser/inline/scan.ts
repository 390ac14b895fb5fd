import { search } from '../../text/chars.ts';
import { closeOpeners } from '../frames/open-inlines.ts';
import { scanMail, scanUrl, scanWww } from './autolink.ts';
import { pairDelimiters, scanDelimiter } from './emphasis.ts';
import { scanClosingBracket, scanOpeningBracket } from './link.ts';
import { scanBackslash, scanCode, scanDollar, scanEntity, scanNewline, scanPlugins } from './literal.ts';
import type { Scanner } from './scanner.ts';
import { scanAngle } from './tag.ts';
import type { Token } from './token.ts';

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
  $: scanDollar,
  '@': scanMail,
  ':': scanUrl,
  w: scanWww,
  W: scanWww,
};

/** CommonMark's inline phase: reads the scanner's text to its end, and answers the outermost tokens. */
export function scan(scanner: Scanner): Token[] {
  const { text } = scanner;
  const { trigger, inlineRules } = scanner.syntax;
  while (scanner.position < scanner.end) {
    const at = search(trigger, text, scanner.position);
    if (at < 0 || at >= scanner.end) break;
    scanner.position = at + 1;
    if (inlineRules.length === 0 || !scanPlugins(scanner, at)) (RULES[text[at]] ?? scanDelimiter)(scanner, at);
  }
  scanner.flush(scanner.end);
  if (scanner.brackets.length + scanner.tags.length > 0) closeOpeners(scanner);
  return pairDelimiters(scanner, scanner.tokens, scanner.open);
}
