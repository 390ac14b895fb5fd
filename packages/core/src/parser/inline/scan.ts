import { codeAt, search } from '../../text/chars.ts';
import { scanMail, scanUrl, scanWww } from './autolink.ts';
import { scanDelimiter } from './emphasis.ts';
import { scanClosingBracket, scanOpeningBracket } from './link.ts';
import { scanBackslash, scanCode, scanEntity, scanNewline, scanPlugins } from './literal.ts';
import type { InlineHooks, Scanner } from './scanner.ts';
import { scanAngle } from './tag.ts';

/** The spec's rule for a character. One that takes nothing leaves its character as text. */
function ruleOf(char: string): (scanner: Scanner, at: number) => void {
  switch (char) {
    case '\n':
      return scanNewline;
    case '`':
      return scanCode;
    case '\\':
      return scanBackslash;
    case '[':
    case '!':
      return scanOpeningBracket;
    case ']':
      return scanClosingBracket;
    case '<':
      return scanAngle;
    case '&':
      return scanEntity;
    case '@':
      return scanMail;
    case ':':
      return scanUrl;
    case '.':
      return scanWww;
    default:
      return scanDelimiter;
  }
}

/** Finds the next character at which a rule may start. Those of autolinks are common, and count only in an address. */
export function triggerOf({ inlineStarts }: InlineHooks, added: string, autolinks: boolean): RegExp {
  const habits = String.fromCharCode(...inlineStarts.keys()).replace(/[@:.]/g, '');
  const characters = `*_\n\`\\[!]<&${habits}${added}`.replace(/\W/g, '\\$&');
  return new RegExp(autolinks ? `[${characters}@]|:(?=//)|[wW]{3}\\.` : `[${characters}]`, 'g');
}

/** CommonMark's inline phase: cuts the scanner's text into tokens. Plugins come first, then the dialect, then the spec. */
export function scan(scanner: Scanner): void {
  const { text } = scanner;
  const { trigger, inlineRules, dialect } = scanner.syntax;
  while (scanner.position < scanner.end) {
    const at = search(trigger, text, scanner.position);
    if (at < 0 || at >= scanner.end) break;
    scanner.position = at + 1;
    const code = codeAt(text, at);
    if ((inlineRules.length > 0 && scanPlugins(scanner, at)) || dialect.inlineStarts.get(code)?.(scanner, at)) continue;
    ruleOf(String.fromCharCode(code))(scanner, at);
  }
  scanner.flush(scanner.end);
}
