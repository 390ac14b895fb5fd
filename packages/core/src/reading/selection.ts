import type { Nodes } from 'mdast';
import { type Offsets, type TypedCharacter, typedCharacters } from '../nodes/typed-characters.ts';
import { parse } from '../stream/parse.ts';
import { matchAt } from '../text/chars.ts';
import type { Options } from '../view/model/types.ts';
import { rangesOf, reaches, selectedSpans } from '../widgets/shadow/selected.ts';
import { type Container, contentOf, piecesIn, UNREAD } from './page-text.ts';

/** So many equal characters in a row show that two texts are in step again. Between such places, fewer will do. */
const LONGEST_ANCHOR = 24;
const SHORTEST_ANCHOR = 3;

/** What may open a span before its first character, and close it after its last. */
const OPENERS = /(?:[*_~`$[]|\\[([])+$/;
const CLOSERS = /(?:[*_~`$]|\\[)\]]|\]\((?:[^()]|\([^()]*\))*\))+/y;
const MOST_OPENERS = 16;

function charactersOf(node: Nodes, markdown: string): TypedCharacter[] {
  const holdsBlocks = 'children' in node && node.children.some((child) => child.position);
  if (!holdsBlocks) return typedCharacters(node, markdown);
  return node.children.flatMap((child) => charactersOf(child, markdown));
}

/** The characters that a message shows, without white space, and which of them lie in the ranges. */
function shownIn(message: Container, ranges: Range[]): { shown: string } & Offsets {
  let shown = '';
  let start = Infinity;
  let end = 0;
  const squeezed = (text: string): string => text.replace(/\s/g, '');
  for (const { node, text } of piecesIn(message, UNREAD)) {
    for (const range of ranges.filter((each) => reaches(each, node))) {
      const isText = node instanceof Text;
      const from = isText && node === range.startContainer ? range.startOffset : 0;
      const to = isText && node === range.endContainer ? range.endOffset : text.length;
      start = Math.min(start, shown.length + squeezed(text.slice(0, from)).length);
      end = Math.max(end, shown.length + squeezed(text.slice(0, to)).length);
    }
    shown += squeezed(text);
  }
  return { shown, start, end };
}

/** How much of each text stands before the nearest place at which both go on alike. */
function gapsBefore(shown: string, typed: string, anchor: number): [number, number] {
  let best: [number, number] = [shown.length, typed.length];
  for (let at = 0; at < Math.min(shown.length, best[0] + best[1]); at++) {
    const found = typed.indexOf(shown.slice(at, at + anchor));
    if (found >= 0 && at + found < best[0] + best[1]) best = [at, found];
  }
  return best;
}

/**
 * For each character of `shown`, its index in `typed`, or `NaN`. The two differ where a component or a plugin shows
 * words of its own, or a drawing in the place of its source.
 */
function align(shown: string, typed: string, anchor = LONGEST_ANCHOR): number[] {
  if (anchor < SHORTEST_ANCHOR) return Array(shown.length).fill(Number.NaN);
  const indexes: number[] = [];
  for (let typedAt = 0; indexes.length < shown.length; ) {
    const at = indexes.length;
    if (shown[at] === typed[typedAt]) indexes.push(typedAt++);
    else {
      const [gap, typedGap] = gapsBefore(shown.slice(at), typed.slice(typedAt), anchor);
      const between = align(shown.slice(at, at + gap), typed.slice(typedAt, typedAt + typedGap), anchor / 2);
      for (const index of between) indexes.push(typedAt + index);
      typedAt += typedGap;
    }
  }
  return indexes;
}

/** Takes in the markers of a span at either end whose other marker is within, so that the Markdown between is whole. */
function widened(first: TypedCharacter, last: TypedCharacter, all: TypedCharacter[], markdown: string): Offsets {
  const from = Math.max(first.start - MOST_OPENERS, all[all.indexOf(first) - 1]?.end ?? 0);
  const opener = first.index === 0 && OPENERS.exec(markdown.slice(from, first.start))?.[0];
  const to = all[all.indexOf(last) + 1]?.start ?? markdown.length;
  const closer = last.index === last.node.value.length - 1 && matchAt(CLOSERS, markdown.slice(0, to), last.end)?.[0];
  return { start: first.start - (opener || '').length, end: last.end + (closer || '').length };
}

/**
 * Where the selected part of a message stands in its Markdown, or nothing if none of its text is selected. `options` are
 * those that it is parsed with.
 */
export function selectedOffsets(message: Container, markdown: string, options?: Options): Offsets | undefined {
  const content = contentOf(message);
  const ranges = selectedSpans(content.children).flatMap(rangesOf);
  // A selection that ends within a shadow root also has a range outside, which takes in all of the host.
  const inner = ranges.filter(({ startContainer }) => startContainer.getRootNode() === content.getRootNode());
  const { shown, start, end } = shownIn(content, inner.length ? inner : ranges);
  if (start >= end) return undefined;

  const all = charactersOf(parse(markdown, options), markdown);
  const typed = all.map(({ node, index }) => node.value[index]).join('');
  // Footnotes show at the end, wherever they were typed.
  const characters = align(shown, typed)
    .slice(start, end)
    .flatMap((index) => all[index] ?? [])
    .sort((a, b) => a.start - b.start);
  const [first, last] = [characters[0], characters.at(-1)];
  if (!last) return undefined;
  return first.node === last.node ? { start: first.start, end: last.end } : widened(first, last, all, markdown);
}
