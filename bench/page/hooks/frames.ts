// The page makes its own frames, so that each hook renders after each read, however fast the reads come.
import { inTask } from '../turns.ts';

const callbacks: FrameRequestCallback[] = [];

globalThis.requestAnimationFrame = (callback) => callbacks.push(callback);

/** Runs `work` in a task, then a frame. React has rendered before the next call's `work`. */
export async function withFrame(work: () => void = () => {}): Promise<void> {
  await inTask(work);
  await inTask(() => {
    for (const callback of callbacks.splice(0)) callback(performance.now());
  });
}
