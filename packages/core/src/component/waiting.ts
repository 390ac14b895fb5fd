import { once, onDemand } from '../widgets/on-demand.ts';
import type { StreamMarkdownProps } from './props.ts';

const load = /* @__PURE__ */ once(() => import('../widgets/offscreen/lazy.ts'));

/** Only a finished `text` can wait. */
export function canWait({ lazy, text, streaming, source, tree }: StreamMarkdownProps): boolean {
  return !!lazy && !!text && typeof text === 'string' && !streaming && !source && !tree;
}

/** The time in which a `lazy` message holds only its text. */
export class Wait {
  /** It starts with the first render, and loads while the other messages render. */
  readonly #loading = load();
  #root: HTMLElement | undefined;

  readonly mount = (root: Element): undefined => {
    this.#root = root as HTMLElement;
  };

  /** Calls `draw` when its time has come, or if the code that would tell does not load. Returns its clean-up. */
  start(idPrefix: string, draw: () => void): () => void {
    // The root may mount after this call.
    const loaded = this.#loading.then(
      ({ drawLater }) =>
        () =>
          drawLater(this.#root, idPrefix, draw),
    );
    return onDemand(() => loaded, draw)(this.#root as Element);
  }
}
