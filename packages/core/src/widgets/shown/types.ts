import type { Attributes } from '../../view/model/types.ts';

/** What a reader sees, without controls, styles or anything active. Copies and files are written from it. */
export type Shown = string | Part;

export interface Part {
  /** An allowed HTML tag; or `#formula`, `#footnote` or `#verbatim`, which hold only TeX, a mark or exact text. */
  tag: string;
  attrs: Attributes;
  children: Shown[];
  /** It stands apart from the words beside it, though no space is there. */
  isBox?: boolean;
  /** What stands before an item of a numbered list. */
  marker?: string;
}

export function isPart(shown: Shown | undefined, tags?: RegExp): shown is Part {
  return typeof shown === 'object' && (!tags || tags.test(shown.tag));
}

/** The outermost parts that have one of the tags, in order. */
export function findParts(content: Shown[], tags: RegExp): Part[] {
  return content.flatMap((shown) => {
    if (typeof shown === 'string') return [];
    return tags.test(shown.tag) ? [shown] : findParts(shown.children, tags);
  });
}

/** The cells of a table, by row. */
export function cellsOf(table: Shown[]): Part[][] {
  return findParts(table, /^tr$/).map((row) => findParts(row.children, /^t[dh]$/));
}
