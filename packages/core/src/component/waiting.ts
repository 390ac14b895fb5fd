import type { StreamMarkdownProps } from './props.ts';

let loading: Promise<typeof import('../widgets/offscreen/lazy.ts')> | undefined;

/** Only a finished `text` can wait. */
export function canWait({ lazy, text, streaming, source, tree }: StreamMarkdownProps): boolean {
  return !!lazy && !!text && typeof text === 'string' && !streaming && !source && !tree;
}

/** The time in which a `lazy` message holds only its text. */
export class Wait {
  #root: Element | undefined;

  constructor() {
    // It loads while the other messages render.
    loading ??= import('../widgets/offscreen/lazy.ts');
    loading.catch(() => {});
  }

  readonly mount = (root: Element): undefined => {
    this.#root = root;
  };

  /** Calls `draw` when its time has come, or when nothing can tell. Returns its clean-up. */
  start(idPrefix: string, draw: () => void): () => void {
    let stop: (() => void) | undefined;
    let isStopped = false;
    loading
      ?.then(({ drawLater }) => {
        if (!isStopped) stop = drawLater({ root: this.#root as Element, idPrefix, draw });
      })
      .catch(draw);
    return () => {
      isStopped = true;
      stop?.();
    };
  }
}
