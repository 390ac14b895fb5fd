import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { UsageError } from '../answers.ts';
import type { Grid } from './grid.ts';

/** What a suite found, and how. */
export interface Result {
  grids: Grid[];
  /** The options of its command. */
  options: string[];
  machine: string;
}

/** The latest result of each suite. */
export type Results = Record<string, Result>;

const VERSION = 2;
const SIGNIFICANT_DIGITS = 5;

export function readResults(path: string): Results {
  if (!existsSync(path)) return {};
  const remedy = 'Restore it, or delete it and run every suite.';
  let stored: { version?: unknown; suites?: Results } | null;
  try {
    stored = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new UsageError(`${path} is not JSON: ${(error as Error).message}. ${remedy}`);
  }
  if (stored?.version === VERSION && stored.suites) return stored.suites;
  throw new UsageError(`${path} holds no results of version ${VERSION}. ${remedy}`);
}

export function writeResults(path: string, suites: Results): void {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : value;
  writeFileSync(path, `${JSON.stringify({ version: VERSION, suites }, rounded)}\n`);
}
