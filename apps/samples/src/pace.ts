/** How fast, and in what pieces, a text is replayed. */
export interface Pace {
  /** Characters per second. */
  speed: number;
  /** Characters per chunk. */
  chunkSize: number;
}

/** About 75 tokens a second, one token a chunk. */
export const defaultPace: Pace = { speed: 300, chunkSize: 4 };

/** Gives a text chunk by chunk, on time. A chunk never ends inside a surrogate pair. */
export async function* pacedChunks(text: string, { speed, chunkSize }: Pace = defaultPace): AsyncGenerator<string> {
  const began = performance.now();
  for (let start = 0; start < text.length; ) {
    let end = start + chunkSize;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    // Timed from the beginning, so that late timers do not add up.
    const wait = began + (start / speed) * 1000 - performance.now();
    if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
    yield text.slice(start, end);
    start = end;
  }
}
