import type { Nodes, Parent } from 'mdast';
import { childrenOf, itemAt, runLength } from '../nodes/run.ts';
import { asText } from './text.ts';

/** The direction is taken from this much of a block's start. */
const LONGEST_START = 120;
const MOST_NODES = 24;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const WORD = /\p{L}\S*/gu;

/** The start of a node's text. Code and maths are no words of any language, and stand as U+FFFC. */
function startOf(node: Nodes): string {
  let text = '';
  let left = MOST_NODES;
  const visit = (each: Nodes | undefined): void => {
    if (each?.type === 'text') text += asText(each.value)?.slice(0, LONGEST_START) ?? '';
    else if (typeof each !== 'object' || !each || !('children' in each))
      text += each?.type === 'break' ? ' ' : ' \ufffc ';
    else {
      const children = childrenOf(each as Parent);
      const count = Array.isArray(children.tail) ? runLength(children) : 0;
      for (let at = 0; at < count && left-- > 0 && text.length < LONGEST_START; at++) visit(itemAt(children, at));
      if (each.position || each.type === 'tableCell') text += ' ';
    }
  };
  visit(node);
  return text.slice(0, LONGEST_START);
}

/**
 * `dir="auto"` goes by the first letter, and so misreads `React هي مكتبة`. A block is right-to-left from the moment
 * that most of its words so far are. More text cannot undo that, so it turns once at most.
 */
export function directionOf(node: Nodes): 'auto' | 'rtl' {
  const text = startOf(node);
  if (!RIGHT_TO_LEFT.test(text) || RIGHT_TO_LEFT.test(/[\p{L}\ufffc]/u.exec(text)?.[0] ?? '')) return 'auto';
  let lead = 0;
  for (const [word] of text.matchAll(WORD)) {
    // A label such as `Translation:` introduces a quotation, and weighs more.
    lead += RIGHT_TO_LEFT.test(word) ? 1 : word.endsWith(':') ? -2 : -1;
    if (lead > 0) return 'rtl';
  }
  return 'auto';
}
