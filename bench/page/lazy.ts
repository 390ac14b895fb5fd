import type { Contender } from './contender.ts';
import { scrollToEnd } from './rest.ts';
import { Stage } from './stage.ts';
import { inTask, painted } from './turns.ts';

const WAITING = '[data-rm-waiting]';
const POLL_MS = 200;

let stage: Stage;
let paintedAt = 0;

function isWaitingInView(): boolean {
  for (let article = stage.root.lastElementChild; article; article = article.previousElementSibling) {
    const { top, bottom } = article.getBoundingClientRect();
    if (bottom < 0) return false;
    if (top < innerHeight && article.querySelector(WAITING)) return true;
  }
  return false;
}

/** Opens finished messages at their end. Gives the time until a frame has been painted with those in view. */
export async function openInView(contender: Contender, history: string[]): Promise<number> {
  const start = await painted();
  await inTask(() => {
    stage = new Stage(contender, history);
    scrollToEnd();
  });
  do paintedAt = await painted();
  while (isWaitingInView());
  return paintedAt - start;
}

/** Waits until every message is drawn. Gives the long tasks since `openInView`. */
export async function drawRest(): Promise<number[]> {
  do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  while (stage.root.querySelector(WAITING));
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: 'longtask', buffered: true });
  const later = observer.takeRecords().filter(({ startTime }) => startTime > paintedAt);
  return later.map(({ duration }) => duration);
}

export function shownText(): string {
  return stage.shown(stage.root);
}
