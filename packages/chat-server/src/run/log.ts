import { type Delta, isDelta, type RunEvent } from './events.ts';

/** Keeps a page of events small, and lets an event through a connection that is often cut. */
const MAX_DELTA_LENGTH = 2000;

/** A producer's own copy of its log. Deltas that follow each other are merged until the next `seal`. */
export class Log {
  readonly events: string[] = [];
  #sealedSize = 0;
  #open: Delta | undefined;

  get size(): number {
    return this.#sealedSize + (this.#open?.delta.length ?? 0);
  }

  add(event: RunEvent): void {
    if (!isDelta(event)) {
      this.seal();
      this.#push(event);
    } else if (this.#open?.type === event.type && this.#open.id === event.id) {
      this.#open.delta += event.delta;
    } else {
      this.seal();
      this.#open = { ...event };
    }
  }

  seal(): void {
    const open = this.#open;
    this.#open = undefined;
    for (let start = 0; open && start < open.delta.length; ) {
      let end = start + MAX_DELTA_LENGTH;
      if ((open.delta.codePointAt(end - 1) ?? 0) > 0xffff) end++;
      this.#push({ ...open, delta: open.delta.slice(start, end) });
      start = end;
    }
  }

  #push(event: RunEvent): void {
    const line = JSON.stringify(event);
    this.events.push(line);
    this.#sealedSize += line.length;
  }
}
