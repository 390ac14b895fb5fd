const SWEEP_MS = 60_000;

/** Gives a function that starts `cleanup`, at most once a minute. A worker does not live long enough for a timer. */
export function sweeper(cleanup: () => Promise<void>): () => void {
  let sweptAt = -Infinity;
  return () => {
    if (performance.now() - sweptAt < SWEEP_MS) return;
    sweptAt = performance.now();
    // What has expired is hidden anyway, and a broken database fails the caller's own work.
    cleanup().catch(() => {});
  };
}
