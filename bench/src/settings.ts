import { roleOf } from './report/grid.ts';
import type { Shape } from './shapes.ts';

/** What a suite is run with. */
export interface Settings {
  answers: string[];
  shapes: readonly Shape[];
  /** Whether a renderer or a parser of this name takes part. */
  includes(name: string): boolean;
  /** A peer is stopped after this many milliseconds on one text. */
  cap: number;
  /** Whether to count the main thread's CPU time, and not the clock's. */
  cpu: boolean;
  /** Whether to save profiles of the browser's runs. */
  profile: boolean;
}

/** How many finished messages a history holds. */
export const HISTORY_LENGTH = 200;

/** Our own runs are stopped too, but only when something is badly wrong. */
export const OUR_CAP = 120_000;

export function capOf(name: string, { cap }: Settings): number {
  return roleOf(name) === 'peer' ? cap : OUR_CAP;
}

export function progress(step: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[2K  ${step}\r`);
  else if (step) console.error(`  ${step}`);
}
