import { fragment } from '../../view/model/create.ts';
import type { View } from '../../view/model/types.ts';
import { Pager } from '../../view/pager.ts';
import { MARK } from './marks.ts';

/**
 * Cuts texts at their marks, and remembers the last that had any. That is the one that streams, and when it comes again,
 * it is read only from its last mark on.
 */
export class MarkedText {
  /** The last text up to the end of its last mark, and the same in parts: text, mark, text, mark. */
  #start = '';
  #parts: string[] = [];
  #pager = new Pager<string>();

  /** A mark has a position of its own also while it has no view, so that nothing around it moves when one comes. */
  view(text: string, viewOf: (mark: string) => View | undefined): View | undefined {
    const goesOn = text.slice(0, this.#start.length) === this.#start;
    const parts = (goesOn ? text.slice(this.#start.length) : text).split(MARK);
    const rest = parts.pop() as string;
    if (rest === text) return undefined;
    if (!goesOn) {
      this.#parts = [];
      this.#pager = new Pager();
    }
    for (const part of parts) this.#parts.push(part);
    this.#start = text.slice(0, text.length - rest.length);
    const run = { settled: this.#parts, count: this.#parts.length, tail: [rest] };
    return fragment(this.#pager.views(run, (part, at) => (at % 2 && viewOf(part)) || part));
  }
}
