import type { Nodes, PhrasingContent, Root, RootContent, TableCell } from 'mdast';
import { equal, reuseNodes } from '../../nodes/equal.ts';
import { wholeCharacters } from '../../text/chars.ts';
import { lastStop } from '../../text/stops.ts';
import type { Fields } from '../block/block.ts';
import type { Memo } from './memo.ts';
import type { References } from './references.ts';
import { transform } from './transform.ts';

/** What `run` gives, unless it has run for the same `input` before. */
function remembered(input: unknown, memo: Memo, { counter }: References, run: () => Nodes[]): Nodes[] {
  const last = memo.transformed;
  if (last && last.input === input && counter.pass(last.from, last.to)) return last.nodes;
  const from = counter.cursor;
  const nodes = reuseNodes(last?.nodes ?? [], run());
  memo.transformed = { input, nodes, from, to: counter.cursor };
  return nodes;
}

/** What transforms have given, for a place that can hold no paragraph. */
function contentOf(nodes: RootContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => (node.type === 'paragraph' ? node.children : (node as PhrasingContent)));
}

export function transformCell(cell: TableCell, references: References): TableCell {
  const nodes = transform(cell, references);
  return nodes.find((node) => node.type === 'tableCell') ?? { type: 'tableCell', children: contentOf(nodes) };
}

/** A root that stands for what the transforms make of a leaf's node. One whose position is a point may end at a stop. */
export function transformedLeaf(node: Nodes, memo: Memo, references: References): Root {
  // A transform reads its whole block, so a long one advances in stops, which keeps the total work linear. Code is one
  // node and often long, so its stops are this much closer than a paragraph's.
  const STOPS_IN_CODE = 512;
  const stop =
    node.position?.start === node.position?.end && 'value' in node
      ? lastStop(node.value.length, 0, STOPS_IN_CODE)
      : undefined;
  const children = remembered(stop ?? node, memo, references, () => {
    if (node.type === 'root') return contentOf(transform({ ...node, type: 'paragraph' } as Nodes, references));
    if (stop === undefined || !('value' in node)) return transform(node, references);
    return transform({ ...node, value: wholeCharacters(node.value.slice(0, stop)) }, references);
  });
  return { type: 'root', children } as Root;
}

function wordsOf(node: Nodes): string {
  return 'children' in node ? node.children.map(wordsOf).join('') : 'value' in node ? node.value : '';
}

/** Gives a callout's title to the transforms, as a paragraph. `detail` is what the block knows from its first line. */
export function transformTitle(fields: Fields, detail: unknown, memo: Memo, references: References): void {
  const children = (fields.titleChildren ?? [{ type: 'text', value: fields.title }]) as PhrasingContent[];
  const nodes = remembered(detail, memo, references, () =>
    contentOf(transform({ type: 'paragraph', children }, references)),
  );
  if (equal(nodes, children)) return;
  fields.title = nodes.map(wordsOf).join('');
  fields.titleChildren = nodes;
}
