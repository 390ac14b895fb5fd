import type { PhrasingContent } from 'mdast';
import { pushed } from '../../nodes/run.ts';
import type { SpanRule } from '../scan/plugin.ts';

/** A run of `*`, `_` or a span's marker that may open or close. */
export interface Delimiter {
  /** How long the run was at first. */
  readonly length: number;
  readonly char: string;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  /** It may open, but a frame does not expect it to. */
  readonly unlikely: boolean;
  readonly span: SpanRule | undefined;
}

/** A part of a leaf's text. It shows as its `node`, or else as its `text`. */
export class Piece {
  readonly start: number;
  text: string;
  node: PhrasingContent | undefined;
  delimiter: Delimiter | undefined = undefined;
  /** `text` is the source from `start` on, so the piece can be cut in two. */
  verbatim = false;
  /** How many nodes nest in it. */
  depth = 0;

  constructor(start: number, text: string, node?: PhrasingContent) {
    this.start = start;
    this.text = text;
    this.node = node;
  }
}

/** The nodes of pieces, with neighbouring text joined. */
export function toNodes(pieces: readonly Piece[]): PhrasingContent[] {
  let nodes: PhrasingContent[] = [];
  let text = '';
  for (const piece of pieces) {
    const { node } = piece;
    if (!node || node.type === 'text') {
      text += node ? node.value : piece.text;
      continue;
    }
    if (text) nodes = pushed(nodes, { type: 'text', value: text });
    nodes = pushed(nodes, node);
    text = '';
  }
  return text ? pushed(nodes, { type: 'text', value: text }) : nodes;
}

export function depthOf(pieces: readonly Piece[], from = 0): number {
  let depth = 0;
  for (let index = from; index < pieces.length; index++) depth = Math.max(depth, pieces[index].depth);
  return depth;
}

/** The piece of a node that holds the nodes of `inner`. */
export function parentPiece(start: number, node: PhrasingContent, inner: readonly Piece[]): Piece {
  const piece = new Piece(start, '', node);
  piece.depth = depthOf(inner) + 1;
  return piece;
}
