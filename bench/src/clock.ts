/** Milliseconds in Node: of the main thread's CPU time, or of the clock. */
export function clock(cpu: boolean): number {
  if (!cpu) return performance.now();
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}
