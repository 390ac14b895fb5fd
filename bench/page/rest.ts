import { inTask, painted } from './turns.ts';

/** Observers report in the first frame, and what they ask for is drawn in the second. */
const FEWEST_FRAMES = 2;
/** A frame that takes longer was held up by work, even if that changed nothing. */
const LONG_FRAME_MS = 34;
const QUIET_MS = 250;
/** A page that never comes to rest is given up on. */
const LONGEST_MS = 30_000;

export function scrollToEnd(): void {
  scrollTo(0, document.documentElement.scrollHeight);
}

/** Keeps the page at its end until it is at rest. Gives the time at which the last frame with work in it was painted. */
export async function rest(root: HTMLElement): Promise<number> {
  let hasChanged = false;
  const observer = new MutationObserver(() => {
    hasChanged = true;
  });
  observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
  const start = performance.now();
  let [last, end, height] = [start, start, 0];
  for (let frame = 0; frame < FEWEST_FRAMES || (last - end < QUIET_MS && last - start < LONGEST_MS); frame++) {
    await inTask(scrollToEnd);
    const now = await painted();
    const nextHeight = await inTask(() => root.offsetHeight);
    if (frame < FEWEST_FRAMES || hasChanged || nextHeight !== height || now - last > LONG_FRAME_MS) end = now;
    [last, height, hasChanged] = [now, nextHeight, false];
  }
  observer.disconnect();
  return end;
}
