import type { Nodes, Parent } from 'mdast';
import { type Offsets, type TypedCharacter, typedCharacters } from '../../nodes/typed-characters.ts';
import { skipSpaceBack } from '../../text/chars.ts';
import { MARK, sourcesOf } from './marks.ts';
import { type Cited, finderOf } from './sources.ts';

/** A chip that no mark stands for. It exists only on the way to a view. */
export interface ChipNode {
  type: 'citationChip';
  cited: Cited;
}

interface Passage extends Offsets {
  cited: Cited;
}

/** Where a chip goes in the `value` of a node. */
interface Cut {
  at: number;
  passage: Passage;
}

const ENDING_MARK = /* @__PURE__ */ new RegExp(`${MARK.source}[\\p{P} ]{0,8}$`, 'u');
/** `([example.com](https://example.com/a))`, which OpenAI's web search writes as its citation. */
const BRACKETED_LINK = /^\(\[[\w.-]+\.\w+\]\(\S+\)\)$/;
/** A rule, a table's delimiter row, a closing tag, or the markers before a line's text. */
const BARE_LINE = /\n(?:[ \t>#*+=_|:-]|\d+[.)]|<\/\w+>)*$/;
const LONGEST_BARE_LINE = 200;

/** The end of the last text before `offset`. A passage may run on into markup that belongs to no line of text. */
function endOfText(markdown: string, offset: number): number {
  for (let end = offset; ; ) {
    end = skipSpaceBack(markdown, end);
    const bare = BARE_LINE.exec(markdown.slice(Math.max(0, end - LONGEST_BARE_LINE), end));
    if (!bare) return end;
    end -= bare[0].length;
  }
}

/** The passages that end in a block, in order. One that ends in its source's own mark has a chip already. */
export function passagesIn({ position }: Nodes, list: readonly Cited[], markdown: string): Passage[] {
  const { start: { offset: from = 0 } = {}, end: { offset: to = 0 } = {} } = position ?? {};
  const passages: Passage[] = [];
  for (const cited of list) {
    const ends = new Set<number>();
    for (const { start, end: given } of cited.source.offsets ?? []) {
      if (!(given > from)) continue;
      const end = given <= markdown.length ? endOfText(markdown, given) : given;
      if (!(from < end && end <= to) || ends.has(end)) continue;
      ends.add(end);
      const mark = ENDING_MARK.exec(markdown.slice(start, end))?.[1];
      if (!mark || !sourcesOf(mark, finderOf(list)).includes(cited)) passages.push({ start, end, cited });
    }
  }
  return passages.sort((a, b) => a.end - b.end);
}

function chipOf({ cited }: Passage): Nodes {
  return { type: 'citationChip', cited } satisfies ChipNode as unknown as Nodes;
}

/** Several nodes in the place of one, so that those after it keep their positions, and with them their state. */
function group(children: Nodes[]): Nodes {
  return { type: 'citationGroup', children } as unknown as Nodes;
}

/** An offset that was counted in other units may lie within a surrogate pair. */
function indexAfter({ node, index }: TypedCharacter): number {
  return index + ((node.value.codePointAt(index) as number) > 0xffff ? 2 : 1);
}

function cutText(value: string, cuts: Cut[], from: number, to: number): Nodes[] {
  const text = (end: number): Nodes => ({ type: 'text', value: value.slice(from, end) });
  const nodes: Nodes[] = [];
  for (const { at, passage } of cuts) {
    nodes.push(text(at), chipOf(passage));
    from = at;
  }
  return [...nodes, text(to)];
}

/** A copy of a leaf block or a row, with a chip after each passage. Without the Markdown, they all stand at its end. */
export function withChips<Leaf extends Nodes & Parent>(leaf: Leaf, passages: Passage[], markdown: string): Leaf {
  const characters = typedCharacters(leaf, markdown, passages[passages.length - 1].end);
  const cuts = new Map<Nodes, Cut[]>();
  const unplaced: Passage[] = [];
  for (const passage of passages) {
    const last = characters.findLast(({ start }) => start < passage.end);
    if (last) cuts.set(last.node, [...(cuts.get(last.node) ?? []), { at: indexAfter(last), passage }]);
    else unplaced.push(passage);
  }
  /** A link, code and maths can hold no chip, which then waits for the next text or for the end of the line. */
  const waiting: Passage[] = [];

  function hold(node: Nodes): void {
    waiting.push(...(cuts.get(node) ?? []).map(({ passage }) => passage));
    if ('children' in node) node.children.forEach(hold);
  }

  /** Whether the link at `index` and its brackets are all of a passage. The chip then takes their place. */
  function isCitation(siblings: Nodes[], index: number): boolean {
    const link = siblings[index];
    const passage = link?.type === 'link' && cuts.get(siblings[index + 1])?.[0].passage;
    if (!passage || passage.cited.source.url !== link.url) return false;
    return BRACKETED_LINK.test(markdown.slice(passage.start, passage.end));
  }

  function place(node: Nodes, index: number, siblings: Nodes[]): Nodes {
    if (isCitation(siblings, index)) return group([]);
    if (node.type === 'text') {
      const from = isCitation(siblings, index - 1) ? 1 : 0;
      const to = isCitation(siblings, index + 1) ? node.value.replace(/ ?\($/, '').length : node.value.length;
      const parts = [...waiting.splice(0).map(chipOf), ...cutText(node.value, cuts.get(node) ?? [], from, to)];
      return parts.length > 1 ? group(parts) : parts[0];
    }
    if (node.type === 'break' && waiting.length) return group([...waiting.splice(0).map(chipOf), node]);
    if (node.type === 'link' || !('children' in node)) {
      hold(node);
      return node;
    }
    const children = (node.children as Nodes[]).map(place);
    if (node === (leaf.type === 'tableRow' ? leaf.children.at(-1) : leaf)) waiting.push(...unplaced);
    if (node === leaf || node.type === 'tableCell') children.push(...waiting.splice(0).map(chipOf));
    return { ...node, children } as Nodes;
  }

  return place(leaf, 0, []) as Leaf;
}
