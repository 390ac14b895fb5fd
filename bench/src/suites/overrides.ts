import { ADAPTERS, PEERS_WITH_OVERRIDES } from '../browser/names.ts';
import { hydrating, type Opening, openCold } from '../browser/open.ts';
import { serve } from '../browser/serve.ts';
import { timeShape } from '../browser/stream.ts';
import { withTab } from '../browser/tab.ts';
import { type Figure, type Grid, isStopped, type Row } from '../report/grid.ts';
import { bestRun, inRounds, medianRun } from '../rounds.ts';
import { HISTORY_LENGTH, type Settings } from '../settings.ts';
import { historyOf } from '../shapes.ts';

const ROUNDS = 5;
const STREAM_ROUNDS = 3;

/** The figure with overrides, and beside it how many times that without them it is. */
function compared([plain, designed]: Figure[]): Figure {
  const fault = designed.fault ?? plain.fault;
  const beside = isStopped(plain) ? undefined : Number((designed.value / plain.value).toFixed(2));
  return { value: designed.value, done: designed.done, beside, fault };
}

async function measure(name: string, settings: Settings): Promise<Row> {
  const history = historyOf(HISTORY_LENGTH, settings.answers);
  const both = [name, `${name}, overrides`];
  const limits = { rounds: ROUNDS, budget: settings.cap };
  const medians = async (run: (name: string) => Promise<Opening>): Promise<Opening[]> =>
    (await inRounds(both, limits, run)).map(medianRun);

  const mounted = await medians((name) => openCold(name, { history }, settings));
  if (settings.profile)
    await withTab(both[1], settings, (tab) => tab.profile('history', () => tab.perform('open', { history })));
  const hydrated = await medians(hydrating(history, settings));
  const served = await medians(async (name) => {
    const { times, fault } = await serve(name, { history, passes: 1, cpu: settings.cpu });
    return { value: times[0], fault };
  });
  const streamed = await inRounds(both, { ...limits, rounds: STREAM_ROUNDS }, (name) =>
    timeShape(name, 'answers', settings),
  );
  const heaps = (runs: Opening[]): Figure[] => runs.map(({ heap = 0, fault }) => ({ value: heap, fault }));
  return {
    name,
    figures: [mounted, heaps(mounted), hydrated, heaps(hydrated), served, streamed.map(bestRun)].map(compared),
  };
}

/** The work of the suites `history`, `server` and `browser`, with and without a design system's overrides. */
export async function overrides(settings: Settings): Promise<Grid[]> {
  const rows: Row[] = [];
  for (const name of [...ADAPTERS, ...PEERS_WITH_OVERRIDES].filter(settings.includes)) {
    rows.push(await measure(name, settings));
  }
  const columns = ['mounted', 'its heap, MB', 'hydrated', 'its heap, MB', 'server, cold', 'streaming'];
  return [
    { title: 'With overrides, in ms (and as a multiple of the same without)', table: 'overrides', columns, rows },
  ];
}
