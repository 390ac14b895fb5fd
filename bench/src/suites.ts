import type { SuiteName } from './command.ts';
import type { Grid } from './report/grid.ts';
import type { Settings } from './settings.ts';
import { browser } from './suites/browser.ts';
import { correctness } from './suites/correctness.ts';
import { cost } from './suites/cost.ts';
import { delivery } from './suites/delivery.ts';
import { expiry } from './suites/expiry.ts';
import { heap } from './suites/heap.ts';
import { history } from './suites/history.ts';
import { hooks } from './suites/hooks.ts';
import { lazy } from './suites/lazy.ts';
import { memory } from './suites/memory.ts';
import { overrides } from './suites/overrides.ts';
import { reply } from './suites/reply.ts';
import { server } from './suites/server.ts';
import { shiki } from './suites/shiki.ts';
import { size } from './suites/size.ts';
import { stream } from './suites/stream.ts';
import { whole } from './suites/whole.ts';
import { writes } from './suites/writes.ts';

export const SUITES: Record<SuiteName, (settings: Settings) => Grid[] | Promise<Grid[]>> = {
  history,
  lazy,
  overrides,
  browser,
  reply,
  server,
  stream,
  whole,
  memory,
  shiki,
  heap,
  correctness,
  size,
  delivery,
  cost,
  expiry,
  writes,
  hooks,
};
