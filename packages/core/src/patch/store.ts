import type { Root } from 'mdast';
import { applyEdit } from './apply.ts';
import { demand, isCount, isRecord, quote } from './check.ts';
import { emptyTree, type Fields, type Patch, PatchError, VERSION } from './format.ts';

/** Rebuilds snapshots from patches. As with the parser, an unchanged node stays the same object. */
export class PatchStore {
  #tree: Root = emptyTree();
  #sequence = 0;
  readonly #listeners = new Set<() => void>();

  /** Applies the next patch whole, or throws a `PatchError` and changes nothing. The patch is not trusted. */
  apply(patch: Patch): void {
    this.#checkHeader(patch);
    try {
      this.#tree = applyEdit(this.#tree as unknown as Fields, patch.root) as unknown as Root;
    } catch (cause) {
      throw new PatchError('malformed', `Patch ${patch.sequence} is malformed: ${(cause as Error).message}`, { cause });
    }
    this.#sequence++;
    for (const listener of [...this.#listeners]) listener();
  }

  /** The tree so far, for the `tree` prop or `toHtml`. It is `pending` until a patch ends the stream. */
  readonly snapshot = (): Root => this.#tree;

  /** Calls `listener` after each patch, until the returned function is called. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  #checkHeader(patch: unknown): void {
    demand(isRecord(patch), `A patch must be an object, not ${quote(patch)}`);
    const { version, sequence } = patch;
    if (version !== VERSION) {
      throw new PatchError(
        'version',
        `Unknown patch version ${quote(version)}: this Rillmark reads version ${VERSION}`,
      );
    }
    demand(isCount(sequence), `A patch's sequence must be a count, not ${quote(sequence)}`);
    if (sequence !== this.#sequence) {
      const fault = sequence > this.#sequence ? 'A patch is missing' : 'A patch came again';
      throw new PatchError('sequence', `${fault}: expected patch ${this.#sequence}, got patch ${sequence}`);
    }
  }
}
