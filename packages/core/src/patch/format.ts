import type { Root } from 'mdast';
import type { Json } from '../nodes/types.ts';

/** The version that is written. Logs are stored, so every earlier version must stay readable. */
export const VERSION = 1;

/** The change from one snapshot to the next, as plain JSON. docs/patch-format.md is its specification. */
export interface Patch {
  version: 1;
  /** Counts up from 0. */
  sequence: number;
  root: Edit;
}

/** Changes to one node, which keeps its type. */
export interface Edit {
  set?: Record<string, Json>;
  unset?: string[];
  /** How many UTF-16 code units to take off the end of `value`. */
  cut?: number;
  /** What to add to `value` after that. */
  append?: string;
  /** The new `position.end`: line, column, offset. */
  end?: number[];
  /** In rising order of `at`, which counts the children as they were before the patch. */
  children?: (ChildEdit | Splice)[];
}

export interface ChildEdit extends Edit {
  at: number;
}

export interface Splice {
  at: number;
  remove?: number;
  insert?: PackedNode[];
}

/** An mdast node whose `position` is two arrays of numbers. */
export type PackedNode = Record<string, Json>;

/** Any node, for code that treats all fields alike. */
export type Fields = Record<string, unknown> & { type: string };

/** A patch that cannot be read or applied. The store that refused it still has its last good tree. */
export class PatchError extends Error {
  override readonly name = 'PatchError';
  /** An unknown version, a patch out of sequence, or anything else that breaks the format. */
  readonly code: 'version' | 'sequence' | 'malformed';

  constructor(code: PatchError['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** What the first patch applies to. */
export function emptyTree(): Root {
  return { type: 'root', children: [], pending: true };
}
