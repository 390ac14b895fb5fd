import { itemAt, type Run, runLength } from '../nodes/run.ts';
import { fragment } from './model/create.ts';
import type { View } from './model/types.ts';

/** Small enough to compare on every update, and large enough that two levels hold any real list. */
export const PAGE = 32;
const VOLUME = PAGE * PAGE;

/**
 * Turns a growing list into views at a cost that does not grow with it. The first 32 views stand alone; fragments of 32
 * follow, then fragments of 32 such fragments. An item's path never changes, and an unchanged page is the same view.
 */
export class Pager<Item> {
  readonly #page: ((views: View[]) => View) | undefined;
  #last: Run<Item> | undefined;
  #firstForgotten = Infinity;
  #items: (Item | undefined)[] = [];
  #views: View[] = [];
  #pages: (View | undefined)[] = [];
  #volumes: (View | undefined)[] = [];

  /** `page` makes an element of every page, the first included. */
  constructor(page?: (views: View[]) => View) {
    this.#page = page;
  }

  /** The views of the items from `start` up to `end`. `toView` is called only for an item that is new at its index. */
  views(run: Run<Item>, toView: (item: Item, index: number) => View, start = 0, end = runLength(run)): View[] {
    const length = Math.max(0, end - start);
    const shared = run.settled === this.#last?.settled ? Math.min(run.count, this.#last.count) - start : 0;
    if (length < this.#items.length) {
      this.#items.length = this.#views.length = length;
      this.#pages.length = Math.floor(length / PAGE);
      this.#volumes.length = Math.floor(length / VOLUME);
    }
    for (let at = Math.max(0, Math.min(shared, this.#items.length, this.#firstForgotten)); at < length; at++) {
      const item = itemAt(run, start + at);
      if (at < this.#items.length && item === this.#items[at]) continue;
      this.#views[at] = toView(item, start + at);
      this.#items[at] = item;
      this.#pages[Math.floor(at / PAGE)] = this.#volumes[Math.floor(at / VOLUME)] = undefined;
    }
    this.#last = run;
    this.#firstForgotten = Infinity;

    const views = this.#page ? this.#addPages([], 0, PAGE) : this.#addPages(this.#views.slice(0, PAGE), 1, PAGE);
    for (let volume = 1; volume * VOLUME < length; volume++) {
      this.#volumes[volume] ??= fragment(this.#addPages([], volume * PAGE, (volume + 1) * PAGE));
      views.push(this.#volumes[volume] as View);
    }
    return views;
  }

  /** Makes the next `views` call `toView` for the item at `index` again. */
  forget(index: number): void {
    if (index < this.#items.length) this.#items[index] = undefined;
    this.#firstForgotten = Math.min(index, this.#firstForgotten);
  }

  #addPages(views: View[], from: number, to: number): View[] {
    for (let page = from; page < to && page * PAGE < this.#views.length; page++) {
      this.#pages[page] ??= (this.#page ?? fragment)(this.#views.slice(page * PAGE, (page + 1) * PAGE));
      views.push(this.#pages[page] as View);
    }
    return views;
  }
}
