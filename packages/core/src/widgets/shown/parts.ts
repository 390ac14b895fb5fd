import type { Attributes } from '../../view/model/types.ts';
import { markItems } from './lists.ts';
import { BLOCK, PHRASING, VOID } from './tags.ts';
import { isPart, type Part, type Shown } from './types.ts';

type Typed = Record<string, string>;

/** What the stylesheet makes of an element whose tag does not tell. A chip is a box of its own within a line. */
export type Layout = 'block' | 'chip' | 'inline';

/** The attributes that mean something outside the page, as `tag name`. The addresses have passed its policy. */
const MEANINGFUL =
  /^(\S+ (title|lang|dir|align)|a href|img (src|alt|width|height)|ol (start|reversed|type)|li value|t[dh] (scope|colspan|rowspan)|details open)$/;
const ENDS_WORD = /[\p{L}\p{M}\p{N}.,:;!?%)\]]$/u;
const STARTS_WORD = /^[\p{L}\p{N}]/u;
/** These count even when they are empty. An item holds a number until its list has been counted. */
const HOLDS_A_PLACE = /^(td|th|li)$/;

/** A formula, by its TeX. */
export function formula(tex: string, isDisplay: boolean): Shown[] {
  if (!tex) return [];
  const part: Part = { tag: '#formula', attrs: { fence: isDisplay ? '$$' : '$' }, children: [tex] };
  return [isDisplay ? { tag: 'div', attrs: {}, children: [part] } : part];
}

/** Whether an element belongs to the controls. A callout's title and a summary are the library's words, but content. */
export function isControl(tag: string, attrs: Typed): boolean {
  return 'data-rm-ui' in attrs && !('data-rm-title' in attrs) && tag !== 'summary';
}

function textAt(shown: Shown | undefined, edge: 0 | -1): string {
  return isPart(shown) ? String(shown.attrs.alt ?? textAt(shown.children.at(edge), edge)) : (shown ?? '');
}

/** Whether a box stands at the start or the end of something. A raised or lowered one is apart anyway. */
function hasBoxAt(shown: Shown | undefined, edge: 0 | -1): boolean {
  if (typeof shown !== 'object' || /^su[bp]$/.test(shown.tag) || BLOCK.test(shown.tag)) return false;
  return shown.isBox || hasBoxAt(shown.children.at(edge), edge);
}

/** Puts a space where only the edge of a box parts two words. */
export function spaced(content: Shown[]): Shown[] {
  return content.flatMap((next, index) => {
    const last = content[index - 1];
    const hasEdge = hasBoxAt(last, -1) || hasBoxAt(next, 0) || (isPart(last, /^code$/) && isPart(next, /^code$/));
    const touches = hasEdge && ENDS_WORD.test(textAt(last, -1).slice(-2)) && STARTS_WORD.test(textAt(next, 0));
    return touches ? [' ', next] : [next];
  });
}

function keptAttributes(tag: string, typed: Typed): Attributes {
  const kept = Object.entries(typed).filter(([name]) => MEANINGFUL.test(`${tag} ${name}`));
  return { ...(tag === 'img' && { alt: '' }), ...Object.fromEntries(kept) };
}

/** What an element shows, whether it was read from a view or from the page. */
export function element(tag: string, typed: Typed, layout: Layout, content: Shown[]): Shown[] {
  if (tag === 'input') {
    const tick = 'checked' in typed ? '[x]' : '[ ]';
    return typed.type === 'checkbox' ? [{ tag: 'span', attrs: {}, children: [tick], isBox: true }] : [];
  }
  if ('data-rm-footnote' in typed && content.length) {
    return [{ tag: '#footnote', attrs: {}, children: [textAt(content[0], 0)] }];
  }
  const isList = tag === 'ol' || tag === 'ul';
  const children = spaced(content.filter((child) => isList || !isPart(child, /^li$/) || child.children.length));
  // An icon says what it means in its label.
  const label = tag !== 'img' && layout === 'chip' && (typed['aria-label'] ?? typed.title);
  if (label && !children.length) children.push(label);
  const attrs = keptAttributes(tag, typed);
  // Each `text` of a diagram has a place of its own, whatever its style says.
  const isBlock = BLOCK.test(tag) || tag === 'text' || (layout === 'block' && !PHRASING.test(tag));
  const isEmpty = children.every((child) => isBlock && typeof child === 'string' && !child.trim());
  if (isEmpty && (VOID.test(tag) || HOLDS_A_PLACE.test(tag)))
    return [{ tag, attrs, children: [], isBox: tag === 'img' }];
  // An empty block still parts the words around it.
  if (isEmpty) return isBlock ? [' '] : [];

  if (isList) return markItems({ tag, attrs, children });
  if (isBlock) return [{ tag: BLOCK.test(tag) ? tag : 'div', attrs, children }];
  const isKnown = PHRASING.test(tag) && (tag !== 'a' || !!attrs.href);
  // Code and marked text have a background too, but may well be a part of a word.
  const isBox = tag === 'kbd' || (layout === 'chip' && (!isKnown || tag === 'a'));
  return isKnown || isBox ? [{ tag: isKnown ? tag : 'span', attrs, children, isBox }] : children;
}
