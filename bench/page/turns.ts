const channel = new MessageChannel();

/**
 * Runs `work` after the tasks that are waiting, as between two chunks from a network. A timer would idle.
 * Within a task's own callback, Chromium tells script apart from the layout that it forces.
 */
export function inTask<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    channel.port1.onmessage = () => {
      try {
        resolve(work());
      } catch (error) {
        reject(error);
      }
    };
    channel.port2.postMessage(null);
  });
}

/** Waits for the next frame, and gives the time once it has been painted. */
export async function painted(): Promise<number> {
  await new Promise(requestAnimationFrame);
  return inTask(() => performance.now());
}
