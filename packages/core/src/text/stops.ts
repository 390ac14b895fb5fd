/** Up to this much provisional text is read again for every frame. */
export const LONGEST_REREAD = 2048;

/** Longer text is read again only when it has grown by this fraction, which keeps the total work linear. */
export const STOPS_PER_DOUBLING = 64;

/** The greatest power of two up to `length`. */
export function lastDoubling(length: number): number {
  return 1 << (31 - Math.clz32(length));
}

/**
 * How much of a text to read, when all after `from` must be read again.
 * Stops depend on lengths alone, so that a frame does not depend on its chunks.
 */
export function lastStop(length: number, from = 0, stopCount: number = STOPS_PER_DOUBLING): number {
  if (length - from < LONGEST_REREAD) return length;
  const size = lastDoubling(length - from);
  const stop = length - (length % (size / stopCount));
  return stop - from >= size ? stop : lastStop(from + size - 1, from);
}
