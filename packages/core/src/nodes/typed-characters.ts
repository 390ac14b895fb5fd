import type { Literal, Nodes } from 'mdast';
import { matchAt } from '../text/chars.ts';
import { decodeEntity, ENTITY } from '../text/decode.ts';

/** A part of the Markdown, by the offsets that `slice` takes. */
export interface Offsets {
  start: number;
  end: number;
}

/** A character of a node's `value`, and where it stands in the Markdown. */
export interface TypedCharacter extends Offsets {
  node: Nodes & Literal;
  index: number;
}

/** More than the markup between two characters. One that is not found within it was made up, as an emoji is. */
const REACH = 1100;

/** Markup that holds letters which do not show: a tag, a comment, a citation marker, the name of an emoji. */
const HIDDEN = /<(?:\/?[a-z][\w-]*(?=[\s/>])|[!|])[^<>]{0,999}>|\ue200[^\ue200\ue201\n]{0,999}\ue201|:[\w+-]{1,50}:/iy;
const LINK_END = /[*_~`]*\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])/y;
const FENCE_OPENER = /\s*(?:```|~~~).*/y;

/**
 * Only blocks have positions, so this finds the characters of a leaf block or a table's row by reading its Markdown
 * alongside, up to the offset `until`. White space is left out.
 */
export function typedCharacters(leaf: Nodes, markdown: string, until = Infinity): TypedCharacter[] {
  const base = leaf.position?.start.offset ?? 0;
  const typed = markdown.slice(base, leaf.position?.end.offset ?? 0);
  const found: TypedCharacter[] = [];
  let cursor = 0;

  function skip(markup: RegExp): void {
    cursor += matchAt(markup, typed, cursor)?.[0].length ?? 0;
  }

  /** How many characters at `at` stand for the one at `index`. */
  function lengthAt(at: number, node: TypedCharacter['node'], index: number): number {
    const entity = node.type === 'text' && typed[at] === '&' && matchAt(ENTITY, typed, at);
    if (entity && decodeEntity(entity[1])?.[0] === node.value[index]) return entity[0].length;
    return typed[at] === node.value[index] ? 1 : 0;
  }

  function find(node: TypedCharacter['node'], index: number): void {
    const limit = Math.min(typed.length, cursor + REACH);
    let at = cursor;
    while (at < limit && !lengthAt(at, node, index)) at += matchAt(HIDDEN, typed, at)?.[0].length ?? 1;
    if (at >= limit) return;
    cursor = at + lengthAt(at, node, index);
    found.push({ node, index, start: base + at, end: base + cursor });
  }

  function visit(node: Nodes): void {
    if (node.type === 'code') skip(FENCE_OPENER);
    if (node.type === 'image' || node.type === 'footnoteReference') skip(/[^\]]*/y);
    if ('children' in node) node.children.forEach(visit);
    else if ('value' in node) {
      for (let index = 0; index < node.value.length && base + cursor < until; index++) {
        if (node.value[index].trim()) find(node, index);
      }
    }
    if (node.type === 'link' || node.type === 'image') skip(LINK_END);
  }

  visit(leaf);
  return found;
}
