import { observe, type Subscribable } from './observe.ts';

export type Chunks<Chunk> = ReadableStream<Chunk> | AsyncIterable<Chunk> | Subscribable<Chunk>;

/** A stream that has a reader, and so keeps its chunks from then on. */
export interface Reading {
  reader: ReadableStreamDefaultReader<unknown> | AsyncIterator<unknown>;
  /** Of an SDK's `.stream()` helper, which keeps no chunks for a reader who comes late. */
  hadEnded: boolean | undefined;
}

export function isChunks(value: unknown): value is Chunks<unknown> {
  return ['getReader', 'subscribe', Symbol.asyncIterator].some((key) => key in Object(value));
}

export function startReading(chunks: Chunks<unknown>): Reading {
  const hadEnded = (chunks as { ended?: boolean }).ended;
  // A stream's own iterator is missing in Safari, and could not cancel a pending read.
  const reader =
    'getReader' in chunks
      ? chunks.getReader()
      : Symbol.asyncIterator in chunks
        ? chunks[Symbol.asyncIterator]()
        : observe(chunks);
  return { reader, hadEnded };
}

/** Says what was passed in the place of a source. */
export function notAStream(value: unknown): TypeError {
  const passed = Object.prototype.toString.call(value).slice(8, -1);
  const hint = typeof value === 'function' ? ': wrap it in textStream()' : '';
  return new TypeError(`A source must be a Response, a ReadableStream or an async iterable, but got ${passed}${hint}`);
}
