import { setTimeout as sleep } from 'node:timers/promises';
import { DELTA_LENGTH, dueAt, INTERVAL_MS } from '../chat/script.ts';
import { CONTENDERS, type Contender, Site } from '../chat/site.ts';
import type { Figure, Grid, Row } from '../report/grid.ts';
import { progress, type Settings } from '../settings.ts';
import { median, percentile } from '../statistics.ts';

const STEP = 100;
const SHOWN_RUNS = 300;
/** A load is held if 99% of its deltas arrive this soon. */
const HELD_MS = 150;
/** 20 seconds of answer. The runs start over the first 5. */
const DELTAS = 800;
const RAMP_MS = 5000;
/** Even a quick provider takes this long to its first word. */
const FIRST_WORD_MS = 300;

/** How long after it was due each delta reached its client. */
async function delaysOf(site: Site, runs: number, deltas = DELTAS): Promise<number[]> {
  const delays: number[] = [];
  const answers = Array.from({ length: runs }, async (_, run) => {
    await sleep((run / runs) * RAMP_MS);
    const script = { deltas, interval: INTERVAL_MS, start: Date.now() + FIRST_WORD_MS };
    let arrived = 0;
    await site.ask(script, (length) => {
      while (arrived < length / DELTA_LENGTH) delays.push(Date.now() - dueAt(script, arrived++));
    });
  });
  await Promise.all(answers);
  return delays;
}

/** From a client's `abort()` to the model call's signal: the slowest of 20. */
async function abortDelay(site: Site): Promise<number> {
  const delays: number[] = [];
  for (let round = 0; round < 20; round++) {
    const stream = site.openStream();
    stream.send(JSON.stringify({ deltas: DELTAS, interval: INTERVAL_MS, start: Date.now() }));
    while (!stream.text && stream.loading) await sleep(INTERVAL_MS);
    const asked = Date.now();
    await stream.abort();
    let abortedAt = 0;
    while (abortedAt < asked) abortedAt = Math.max(...(await site.usage()).map((usage) => usage.abortedAt));
    delays.push(abortedAt - asked);
  }
  return Math.max(...delays);
}

async function measure(name: Contender): Promise<(Figure | undefined)[]> {
  await using site = await Site.start(name, 2);
  await delaysOf(site, STEP, DELTAS / 4);
  const abort = name === 'AI SDK' ? undefined : { value: await abortDelay(site) };
  let shown: number[] = [];
  let held = 0;
  for (let runs = STEP; runs === held + STEP || runs <= SHOWN_RUNS; runs += STEP) {
    progress(`${name}: ${runs} runs`);
    const delays = await delaysOf(site, runs);
    if (runs === SHOWN_RUNS) shown = delays;
    if (runs === held + STEP && percentile(delays, 0.99) <= HELD_MS) held = runs;
  }
  return [{ value: median(shown) }, { value: percentile(shown, 0.99) }, { value: held }, abort];
}

/** How soon two servers bring many answers at once to their clients. */
export async function delivery(settings: Settings): Promise<Grid[]> {
  const rows: Row[] = [];
  for (const name of CONTENDERS.filter(settings.includes)) rows.push({ name, figures: await measure(name) });
  const columns = [`${SHOWN_RUNS} runs: median`, '99%', 'most runs held', 'abort'];
  return [{ title: 'Delay of a delta, ms', table: 'delivery', columns, rows }];
}
