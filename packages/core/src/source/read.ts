// What following a source needs once it has started, and so loads then.
import { openBody, type Source } from './body.ts';
import type { Reading } from './reading.ts';

const FRAME_MS = 16;
/** A hidden tab has no frames, so a timer stands behind each. */
const HIDDEN_TAB_MS = 100;

/** Hands each piece of a source's text to `take`, until the source ends. */
export async function readTexts(
  source: Source,
  signal: AbortSignal,
  reading: Reading | undefined,
  take: (text: string) => void,
): Promise<void> {
  const body = await openBody(source, signal, reading);
  for await (const text of body.mayBeWire ? (await import('./wire-text.ts')).wireText(body) : body.chunks) {
    if (text) take(text);
  }
}

export function oncePerFrame(callback: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let frame: number | undefined;
  function run(): void {
    clearTimeout(timer);
    if (frame) cancelAnimationFrame(frame);
    timer = undefined;
    callback();
  }
  return () => {
    if (timer) return;
    frame = globalThis.requestAnimationFrame?.(run);
    timer = setTimeout(run, frame ? HIDDEN_TAB_MS : FRAME_MS);
  };
}
