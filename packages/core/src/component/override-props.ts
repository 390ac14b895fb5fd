import type { Nodes } from 'mdast';

/** What every override gets. That of a tag also gets the tag's attributes. */
export interface NodeProps {
  /** The node that it shows. */
  node: Nodes;
}

/** What `components.inlineCode` gets. */
export interface InlineCodeProps extends NodeProps {
  code: string;
  /** Whether its end is still to come. */
  isIncomplete: boolean;
}

/** What `components.codeBlock` and a fence renderer get. */
export interface CodeProps extends InlineCodeProps {
  /** The first word after the fence, or empty. */
  language: string;
  /** The rest of that line, or empty. */
  meta: string;
}

/** What `components.math` gets. */
export interface MathProps extends NodeProps {
  /** The TeX source. */
  value: string;
  display: boolean;
  /** Whether its end is still to come. */
  isIncomplete: boolean;
}
