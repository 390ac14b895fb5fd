import type { BlockContent, DefinitionContent, Literal, Parent, PhrasingContent } from 'mdast';

/** A value that JSON can hold. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Display maths. `value` is its TeX source. */
export interface DisplayMath extends Literal {
  type: 'math';
  meta?: string | null | undefined;
}

/** Maths within a line. `value` is its TeX source. */
export interface InlineMath extends Literal {
  type: 'inlineMath';
}

/** An allowed HTML element or a registered tag. Its attributes are as typed: the view filters them. */
export interface ElementNode extends Parent {
  type: 'element';
  /** Lower case for HTML; as registered for a custom tag. */
  name: string;
  attributes: Record<string, Json>;
}

/** `> [!NOTE]` or `::: warning`. */
export interface Callout extends Parent {
  type: 'callout';
  /** In lower case: `note`, `tip`, `important`, `warning`, `caution`, `info`, `danger` … */
  kind: string;
  /** What follows the kind on its line. */
  title?: string;
  /** The title's nodes, if it holds Markdown. */
  titleChildren?: PhrasingContent[];
  children: (BlockContent | DefinitionContent)[];
}

/** What a plugin's span rule gives, under the rule's own `type`. */
export interface Span extends Parent {
  children: PhrasingContent[];
}

declare module 'mdast' {
  interface Node {
    /** The node's closing syntax has not arrived yet. On the root: the stream has not ended. */
    pending?: boolean;
  }
  interface ListItem {
    /** The number that was typed. An item has it once the numbers of its list have stopped counting up by one. */
    number?: number;
  }
  interface FootnoteReference {
    /** Footnotes are numbered from 1, in the order of their first marks. */
    number?: number;
    /** An earlier mark refers to the same footnote. */
    repeated?: boolean;
  }
  interface FootnoteDefinition {
    number?: number;
  }
  interface BlockContentMap {
    math: DisplayMath;
    element: ElementNode;
    callout: Callout;
  }
  interface PhrasingContentMap {
    inlineMath: InlineMath;
    element: ElementNode;
  }
  interface RootContentMap {
    math: DisplayMath;
    inlineMath: InlineMath;
    element: ElementNode;
    callout: Callout;
  }
}
