import { closeOpeners } from '../recovery/open-inlines.ts';
import { scanMail, scanUrl, scanWww } from './autolink.ts';
import { pairDelimiters, scanDelimiter } from './emphasis.ts';
import { scanClosingBracket, scanOpeningBracket } from './link.ts';
import { scanBackslash, scanCode, scanDollar, scanEntity, scanNewline, scanPlugins } from './literal.ts';
import type { Piece } from './piece.ts';
import type { Scanner } from './scanner.ts';
import { scanAngle } from './tag.ts';

/** A rule that takes nothing leaves its character as text. */
function applyRule(scanner: Scanner, at: number): void {
  const { text, syntax } = scanner;
  switch (text[at]) {
    case '\n':
      return scanNewline(scanner, at);
    case '`':
      return scanCode(scanner, at);
    case '\\':
      return scanBackslash(scanner, at);
    case '[':
    case '!':
      return scanOpeningBracket(scanner, at);
    case ']':
      return scanClosingBracket(scanner, at);
    case '<':
      return scanAngle(scanner, at);
    case '&':
      return scanEntity(scanner, at);
    case '$':
      return scanDollar(scanner, at);
    case '@':
      return syntax.gfm ? scanMail(scanner, at) : undefined;
    case ':':
      return syntax.gfm && text.startsWith('//', at + 1) ? scanUrl(scanner, at) : scanDelimiter(scanner, at);
    case 'w':
    case 'W':
      return syntax.gfm && /^www\./i.test(text.slice(at, at + 4)) ? scanWww(scanner, at) : undefined;
    default:
      return scanDelimiter(scanner, at);
  }
}

/** CommonMark's inline phase: reads the scanner's text to its end, and answers the outermost pieces. */
export function scan(scanner: Scanner): Piece[] {
  const { text } = scanner;
  const { trigger, inlineRules } = scanner.syntax;
  while (scanner.position < scanner.end) {
    trigger.lastIndex = scanner.position;
    if (!trigger.test(text) || trigger.lastIndex > scanner.end) break;
    const at = trigger.lastIndex - 1;
    scanner.position = at + 1;
    if (inlineRules.length === 0 || !scanPlugins(scanner, at)) applyRule(scanner, at);
  }
  scanner.flush(scanner.end);
  if (scanner.brackets.length + scanner.tags.length > 0) closeOpeners(scanner);
  return pairDelimiters(scanner, scanner.pieces, scanner.open);
}
