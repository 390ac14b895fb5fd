/** Does some work, and stops soon after the time `until`. It queues itself again if more is left. */
type Task = (until: number) => void;

/** A slice is followed by the rendering of its lines, which takes a few times as long. */
export const SLICE_MS = 4;

// One queue for the page, so that a hundred code blocks hold it up no longer than one does.
const queue = new Set<Task>();
let timer: ReturnType<typeof setTimeout> | undefined;

function runSlice(): void {
  const until = performance.now() + SLICE_MS;
  for (const task of [...queue]) {
    if (performance.now() > until) break;
    if (queue.delete(task)) task(until);
  }
  timer = queue.size > 0 ? setTimeout(runSlice) : undefined;
}

export function schedule(task: Task): void {
  queue.add(task);
  timer ??= setTimeout(runSlice);
}

export function cancel(task: Task): void {
  queue.delete(task);
  if (queue.size > 0) return;
  clearTimeout(timer);
  timer = undefined;
}
