import { type Contender, DESIGNED } from './contender.ts';
import { rest, scrollToEnd } from './rest.ts';
import { addRoot, Stage } from './stage.ts';
import { inTask, painted } from './turns.ts';

const QUIET_MS = 150;
const LAST_TOKENS = 20;

export interface Opened {
  time: number;
  elements: number;
  /** The share of the server's elements that hydration kept. */
  kept: number;
}

export interface Streamed {
  /** The time of each update that was made before the cap. */
  times: number[];
  /** The longest task of over 50 ms, or else 0. */
  longestTask: number;
}

/** What the page shows once it has come to rest. */
export interface Shown {
  /** The reply's text. */
  text: string;
  /** The text of the whole chat. */
  all: string;
  /** How many colours the end of its code has. */
  colours: number;
  /** How many elements are an override's. */
  overridden: number;
}

let stage: Stage | undefined;
let longestTask = 0;

new PerformanceObserver((tasks) => {
  for (const { duration } of tasks.getEntries()) longestTask = Math.max(longestTask, duration);
}).observe({ type: 'longtask' });

/** Opens finished messages: from nothing, or from the server's `html`, which is painted before it is hydrated. */
export async function open(
  contender: Contender,
  { history, html }: { history: string[]; html?: string },
): Promise<Opened> {
  const start = await painted();
  const served = html === undefined ? undefined : Object.assign(addRoot(), { innerHTML: html });
  const before = [...(served?.querySelectorAll('*') ?? [])];
  if (served) await inTask(scrollToEnd).then(painted);
  stage = await inTask(() => new Stage(contender, history, served));
  const time = (await rest(stage.root)) - start;
  const kept = before.length ? before.filter(({ isConnected }) => isConnected).length / before.length : 1;
  return { time, elements: stage.root.querySelectorAll('*').length, kept };
}

/**
 * Streams a reply, with a layout after every chunk. In a chat that `open` left, the page follows the reply's end.
 * It stays in the page until `inspect`.
 */
export async function stream(
  contender: Contender,
  { chunks, cap }: { chunks: string[]; cap: number },
): Promise<Streamed> {
  const layOut = stage ? scrollToEnd : (): void => void document.body.getBoundingClientRect();
  stage ??= new Stage(contender);
  longestTask = 0;
  const times: number[] = [];
  const start = performance.now();
  let last = start;
  for (const chunk of chunks) {
    const isLast = times.length === chunks.length - 1 || last - start > cap;
    await stage.write(chunk, !isLast, layOut);
    const now = performance.now();
    times.push(now - last);
    last = now;
    if (isLast) break;
  }
  return { times, longestTask };
}

/** Reads the chat that `open` or `stream` left, and removes it. */
export async function inspect(): Promise<Shown> {
  if (!stage) throw new Error('The page holds no chat');
  await stage.settle(QUIET_MS);
  const tokens = [...stage.root.querySelectorAll('pre span')].slice(-LAST_TOKENS);
  const colours = new Set(tokens.map((token) => getComputedStyle(token).color)).size;
  const shown = {
    text: stage.shown(),
    all: stage.shown(stage.root),
    colours,
    overridden: stage.root.querySelectorAll(`.${DESIGNED}`).length,
  };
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
