import { INTERVAL_MS } from '../chat/script.ts';
import { CONTENDERS, Site } from '../chat/site.ts';
import type { Grid } from '../report/grid.ts';
import { progress, type Settings } from '../settings.ts';
import { median } from '../statistics.ts';

const ROUNDS = 5;
/** Deltas that come more than 30 ms apart are not merged, which is the kit's worst case. */
const KINDS = [
  { column: '200 deltas, 40 a second', deltas: 200, interval: INTERVAL_MS },
  { column: '100, 20 a second', deltas: 100, interval: 50 },
  { column: '1,000, 200 a second', deltas: 1000, interval: 5 },
  { column: '10 at once', deltas: 10, interval: 0 },
];
const ANSWERS = 30;

async function cpuPerAnswer(site: Site, { deltas, interval }: (typeof KINDS)[number]): Promise<number> {
  const [before] = await site.usage();
  const ask = (_: unknown, index: number): Promise<void> => site.ask({ deltas, interval, start: Date.now() + index });
  // Short answers are repeated, until there is enough to measure.
  const repeats = interval ? 1 : 10;
  for (let repeat = 0; repeat < repeats; repeat++) await Promise.all(Array.from({ length: ANSWERS }, ask));
  const [after] = await site.usage();
  return (after.cpuMs - before.cpuMs) / ANSWERS / repeats;
}

/** The CPU time that a server process spends on one answer. */
export async function cost(settings: Settings): Promise<Grid[]> {
  await using stack = new AsyncDisposableStack();
  const names = CONTENDERS.filter(settings.includes);
  const sites = (await Promise.all(names.map((name) => Site.start(name, 1)))).map((site) => stack.use(site));
  const times = sites.map(() => KINDS.map((): number[] => []));
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    progress(`round ${round}`);
    for (const [column, kind] of KINDS.entries()) {
      for (const [row, site] of sites.entries()) times[row][column].push(await cpuPerAnswer(site, kind));
    }
  }
  const rows = names.map((name, row) => ({
    name,
    figures: times[row].map((all) => ({ value: median(all.slice(1)) })),
  }));
  return [
    { title: "A server's CPU for an answer, ms", table: 'cost', columns: KINDS.map(({ column }) => column), rows },
  ];
}
