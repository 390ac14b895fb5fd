import { testAt } from '../../text/chars.ts';
import { pairDelimiters } from '../inline/emphasis.ts';
import { holdBracket } from '../inline/link.ts';
import { scan } from '../inline/scan.ts';
import type { Scanner } from '../inline/scanner.ts';
import { closeTag } from '../inline/tag.ts';
import type { Token } from '../inline/token.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';

/** A tag touches its content, and is in lower case: `use <b> here` only names one, and `Pair<A>` is a type. */
const NAMED_TAG = /<(?:\w+>[ .,]|[A-Z]>)/y;

/** Deals with the brackets and tags that are open where a leaf's text ends. */
function closeOpeners(scanner: Scanner): void {
  const { brackets, tags, open, text } = scanner;
  if (open) {
    for (const opener of [brackets[0], tags[0]]) if (opener) scanner.markProvisional(opener.start);
    // A bracket before a pending link is part of a link's text, or opens nothing.
    const recent = brackets.find(
      ({ start }) => start > scanner.lastLink && text.length - start <= LONGEST_HOLD && scanner.isInGrowingLine(start),
    );
    if (recent && !(scanner.pendingBracket >= 0 && text[scanner.pendingBracket] === '!')) holdBracket(scanner, recent);
    else if (recent) scanner.tokens[recent.index].text = '';
  }
  for (let opener = tags.pop(); opener; opener = tags.pop()) {
    const { role } = opener.tag;
    // `wrap it in a <div>` is prose, but a cell has no other way to hold a list.
    const mayClose = role === 'phrasing' ? !testAt(NAMED_TAG, text, opener.start) : scanner.inCell;
    if (role === 'custom' || (open && mayClose)) closeTag(scanner, opener, open);
  }
}

/** Reads the scanner's text to its end, and answers the outermost tokens. */
export function readInlines(scanner: Scanner): Token[] {
  scan(scanner);
  if (scanner.brackets.length + scanner.tags.length > 0) closeOpeners(scanner);
  return pairDelimiters(scanner, scanner.tokens, scanner.open);
}
