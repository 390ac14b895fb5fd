import { ADAPTERS, FRAMEWORK_PEERS } from '../browser/names.ts';
import { serve } from '../browser/serve.ts';
import type { Figure, Grid } from '../report/grid.ts';
import { inRounds, medianRun } from '../rounds.ts';
import { HISTORY_LENGTH, type Settings } from '../settings.ts';
import { historyOf } from '../shapes.ts';
import { median } from '../statistics.ts';

const NAMES = [...ADAPTERS, 'Rillmark toHtml', ...FRAMEWORK_PEERS, 'markdown-it-ts'];
const ROUNDS = 3;
const WARM_UP_PASSES = 3;
const WARM_PASSES = 3;

/** Finished messages, rendered to a string in Node. */
export async function server(settings: Settings): Promise<Grid[]> {
  const history = historyOf(HISTORY_LENGTH, settings.answers);
  const order = { history, passes: WARM_UP_PASSES + WARM_PASSES, cpu: settings.cpu };
  const names = NAMES.filter(settings.includes);
  // Only a process's first pass counts towards the budget.
  const limits = { rounds: ROUNDS, budget: settings.cap / order.passes };
  const all = await inRounds(names, limits, async (name): Promise<Figure & { warm: number }> => {
    const { times, fault } = await serve(name, order);
    return { value: times[0], warm: median(times.slice(WARM_UP_PASSES)), fault };
  });
  const rows = all.map((runs, index) => {
    const { value, fault } = medianRun(runs);
    const warmed = { value: median(runs.map(({ warm }) => warm)), fault };
    return { name: names[index], figures: [{ value, fault }, warmed] };
  });
  const title = `Rendering ${HISTORY_LENGTH} answers on a server, in ms`;
  return [{ title, table: 'history', columns: ['server, cold', 'warmed'], rows, charted: 'warmed' }];
}
