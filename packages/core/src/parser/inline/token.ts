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
export interface Token {
  readonly start: number;
  text: string;
  node: PhrasingContent | undefined;
  delimiter: Delimiter | undefined;
  /** `text` is the source from `start` on, so the token can be cut in two. */
  readonly verbatim: boolean;
  /** How many nodes nest in it. */
  readonly depth: number;
}

export function createToken(start: number, text: string, node?: PhrasingContent, depth = 0, verbatim = false): Token {
  return { start, text, node, delimiter: undefined, verbatim, depth };
}

/** The nodes of tokens, with neighbouring text joined. */
export function toNodes(tokens: readonly Token[], from = 0): PhrasingContent[] {
  let nodes: PhrasingContent[] = [];
  let text = '';
  for (let index = from; index < tokens.length; index++) {
    const token = tokens[index];
    const { node } = token;
    if (!node || node.type === 'text') {
      text += node ? node.value : token.text;
      continue;
    }
    if (text) nodes = pushed(nodes, { type: 'text', value: text });
    nodes = pushed(nodes, node);
    text = '';
  }
  return text ? pushed(nodes, { type: 'text', value: text }) : nodes;
}

export function depthOf(tokens: readonly Token[], from = 0): number {
  let depth = 0;
  for (let index = from; index < tokens.length; index++) depth = Math.max(depth, tokens[index].depth);
  return depth;
}
