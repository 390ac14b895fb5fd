import type { Document } from './document.ts';
import { memoOf } from './snapshot/memo.ts';

/** Tells what no later text can change in one revision of a document. Ask it after a snapshot. */
export class SettledBlocks {
  readonly #document: Document;
  /** The labels before this one are defined for good. */
  #firstAwaited = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  /** How many of the root's children are closed for good. */
  count(): number {
    return memoOf(this.#document.blocks.tree.root).settled?.length ?? 0;
  }

  /** The offset of the first leaf that a definition may still change. */
  firstAwaiting(): number {
    const { builder, blocks } = this.#document;
    const { asked } = builder.references;
    for (; this.#firstAwaited < asked.length; this.#firstAwaited++) {
      const [identifier, offset] = asked[this.#firstAwaited];
      const definition = builder.references.definitionOf(identifier, offset);
      const line = definition?.kind === 'footnote' ? definition.start.line : definition?.closedAt;
      if (!line || line >= blocks.tree.lineNumber) return offset;
    }
    return Number.POSITIVE_INFINITY;
  }
}
