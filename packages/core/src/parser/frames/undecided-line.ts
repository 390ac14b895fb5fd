import { isAlphanumeric, testAt } from '../../text/chars.ts';
import type { Block } from '../block/block.ts';
import type { Line } from '../block/line.ts';
import type { BlockTree } from '../block/tree.ts';
import { LONGEST_HOLD } from '../scan/syntax.ts';

/** Markers with nothing after them: `-`, `> 2.`, `***`, `##`, ` `` `, `- [x] `, `> [!NO`. */
const MARKERS =
  /(?:[-+*_=>\s]|\d{1,9}[.)]\s)*(?:\d{1,9}[.)]?|#+\s*|##+\d+|``?|~~?|::?|\$|\\|\[[ xX](?:\]\s*)?|\[(?:![a-z]*\]?)?)?$/iy;
/** A line whose words belong to its marker: a fence's language, a directive's name. */
const OPENING_LINE = /(?:`{3,}[^`]*|~{3}.*|:::.*)$/y;
const DELIMITER_ROW = /[-|:+\s]*$/y;
/** A word, which may be bold. No block starts so. */
const WORD = /\**[a-z\u00c0-\u167f\u3040-\ud7af]/iy;

/** Whether the rest of a growing line could still become more than one kind of block, and so shows nothing yet. */
export function isUndecided({ syntax }: BlockTree, line: Line, container: Block): boolean {
  const { text, content } = line;
  if (line.blank) return true;
  const isLetter = line.char > '9' && isAlphanumeric(line.char);
  if (line.midLine || isLetter) return false;
  // A delimiter row has nothing to show, however wide it is.
  if (syntax.gfm && container.kind === 'paragraph' && testAt(DELIMITER_ROW, text, content)) return true;
  if (text.length - content > LONGEST_HOLD) return false;
  return testAt(MARKERS, text, content) || testAt(OPENING_LINE, text, content);
}

/** Whether the growing line that `leaf` has just taken stays in it, whatever follows, short of a mark. */
export function isDecided(line: Line, leaf: Block): boolean {
  if (line.isMarked || line.provisional) return false;
  if (leaf.kind === 'row' && line.char === '|') return true;
  const takesText = leaf.kind === 'fence' || (leaf.kind === 'paragraph' && !leaf.detail.mayDefine);
  return takesText && testAt(WORD, line.text, line.content);
}
