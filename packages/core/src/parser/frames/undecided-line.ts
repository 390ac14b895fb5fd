import { matchAt } from '../../text/chars.ts';
import type { Block } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import { looksLikeTex } from '../llm/maths/formula.ts';
import { LONGEST_HOLD, type Syntax } from '../scan/syntax.ts';

/** Markers with nothing after them: `-`, `> 2.`, `***`, `##`, ` `` `, `- [x] `, `> [!NO`. */
const MARKERS =
  /(?:[-+*_=>\s]|\d{1,9}[.)]\s)*(?:\d{1,9}[.)]?|#+\s*|``?|~~?|::?|\$|\\|\[[ xX](?:\]\s*)?|\[(?:![a-z]*\]?)?)?$/iy;
/** A line whose words belong to its marker: a fence's language, a callout's kind. */
const OPENING_LINE = /(?:`{3,}[^`]*|~{3}.*|:::.*)$/y;
const DELIMITER_ROW = /[-|:\s]*$/y;
const MATH_OPENER = /(?:\$\$|\\\[)(.*)/sy;

/** Whether the rest of a growing line could still become more than one kind of block, and so shows nothing yet. */
export function isUndecided(line: Line, container: Block, syntax: Syntax): boolean {
  const { text, content } = line;
  if (line.blank) return true;
  if (line.midLine || /[a-z]/i.test(line.char)) return false;
  // A delimiter row has nothing to show, however wide it is.
  if (syntax.gfm && container.kind === 'paragraph' && matchAt(DELIMITER_ROW, text, content)) return true;
  if (text.length - content > LONGEST_HOLD) return false;
  if (matchAt(MARKERS, text, content) || matchAt(OPENING_LINE, text, content)) return true;
  const body = syntax.math ? matchAt(MATH_OPENER, text, content)?.[1] : undefined;
  return body !== undefined && !looksLikeTex(body) && !/\$\$|\\\]\s*\S\S|[a-z]{2}\s[a-z]{2}/i.test(body);
}
