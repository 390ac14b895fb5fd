import type { Contender } from './contender.ts';
import { Stage } from './stage.ts';

const QUIET_MS = 150;
const LAST_TOKENS = 20;

export interface Streamed {
  /** The time of each update that was made before the cap. */
  times: number[];
  /** The longest task of over 50 ms, or else 0. */
  longestTask: number;
}

/** What the page shows once it has come to rest. */
export interface Shown {
  text: string;
  /** How many colours the end of its code has. */
  colours: number;
}

let stage: Stage | undefined;
let longestTask = 0;

new PerformanceObserver((tasks) => {
  for (const { duration } of tasks.getEntries()) longestTask = Math.max(longestTask, duration);
}).observe({ type: 'longtask' });

/** Streams a message, with a layout after every chunk. It stays in the page until `inspect`. */
export async function stream(
  contender: Contender,
  { chunks, cap }: { chunks: string[]; cap: number },
): Promise<Streamed> {
  stage = new Stage(contender);
  longestTask = 0;
  const times: number[] = [];
  const start = performance.now();
  let last = start;
  for (const chunk of chunks) {
    const isLast = times.length === chunks.length - 1 || last - start > cap;
    await stage.write(chunk, !isLast);
    stage.root.getBoundingClientRect();
    const now = performance.now();
    times.push(now - last);
    last = now;
    if (isLast) break;
  }
  return { times, longestTask };
}

/** Reads the message that `stream` left, and removes it. */
export async function inspect(): Promise<Shown> {
  if (!stage) throw new Error('No message has been streamed');
  await stage.settle(QUIET_MS);
  const tokens = [...stage.root.querySelectorAll('pre span')].slice(-LAST_TOKENS);
  const shown = { text: stage.shown(), colours: new Set(tokens.map((token) => getComputedStyle(token).color)).size };
  stage.remove();
  stage = undefined;
  return shown;
}

/** Mounts, streams and unmounts each message in turn. Gives how many characters they showed. */
export async function cycle(contender: Contender, messages: string[][]): Promise<number> {
  let length = 0;
  for (const chunks of messages) {
    const message = new Stage(contender);
    for (const chunk of chunks) await message.write(chunk);
    await message.write('', false);
    length += message.shown().length;
    message.remove();
  }
  return length;
}
