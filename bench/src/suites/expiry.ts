import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from 'redis';
import { CONTENDERS, type Contender, Site } from '../chat/site.ts';
import type { Figure, Grid, Row } from '../report/grid.ts';
import { progress, type Settings } from '../settings.ts';

const RUNS = 10_000;
const AT_ONCE = 50;
const TTL_MS = 2000;
/** Past the time to live, the memory store's sweep, and the closing of idle connections. */
const SETTLE_MS = 8000;

async function runAndExpire(site: Site, runs: number): Promise<void> {
  let left = runs;
  const user = async (): Promise<void> => {
    while (left-- > 0) await site.ask({ deltas: 20, interval: 0, start: 0 });
  };
  await Promise.all(Array.from({ length: AT_ONCE }, user));
  await sleep(SETTLE_MS);
}

/** The server's heap and Redis's memory in MB, and how many keys and channels Redis has. */
async function inUse(site: Site): Promise<number[]> {
  const [{ heapBytes }] = await site.usage({ collects: true });
  if (!site.redis) return [heapBytes / 1e6];
  const redis = await createClient({ url: site.redis.url }).connect();
  const [info, keys, channels] = await Promise.all([redis.info('memory'), redis.dbSize(), redis.pubSubChannels()]);
  redis.destroy();
  return [heapBytes / 1e6, Number(/used_memory:(\d+)/.exec(info)?.[1]) / 1e6, keys + channels.length];
}

async function measure(name: Contender): Promise<Figure[]> {
  progress(name);
  await using site = await Site.start(name, 1, TTL_MS);
  // Compiled code is in the heap too, so the start is taken from a warm server.
  await runAndExpire(site, RUNS / 5);
  const before = await inUse(site);
  await runAndExpire(site, RUNS);
  return (await inUse(site)).map((value, at) => ({ value, beside: before[at] }));
}

/** What is left when many runs have expired. */
export async function expiry(settings: Settings): Promise<Grid[]> {
  const rows: Row[] = [];
  for (const name of CONTENDERS.filter(settings.includes)) rows.push({ name, figures: await measure(name) });
  const columns = ['heap, MB', 'Redis, MB', 'keys and channels'];
  return [{ title: 'After 10,000 runs have expired (and before them)', table: 'expiry', columns, rows }];
}
