import { RENDERERS } from '../browser/names.ts';
import { hydrating, openCold } from '../browser/open.ts';
import { withTab } from '../browser/tab.ts';
import type { Grid } from '../report/grid.ts';
import { inRounds, medianRun } from '../rounds.ts';
import { HISTORY_LENGTH, type Settings } from '../settings.ts';
import { historyOf } from '../shapes.ts';

const ROUNDS = 5;

/** A chat's finished messages, opened on a cold page. */
export async function history(settings: Settings): Promise<Grid[]> {
  const history = historyOf(HISTORY_LENGTH, settings.answers);
  const names = RENDERERS.filter(settings.includes);
  const limits = { rounds: ROUNDS, budget: settings.cap };
  const mounted = await inRounds(names, limits, (name) => openCold(name, { history }, settings));
  const hydrated = await inRounds(names, limits, hydrating(history, settings));

  if (settings.profile) {
    for (const name of names) {
      await withTab(name, settings, (tab) => tab.profile('history', () => tab.perform('open', { history })));
    }
  }

  const rows = names.map((name, index) => {
    const runs = [mounted, hydrated].map((all) => medianRun(all[index]));
    const [{ elements = 0, fault }] = runs;
    const times = runs.map(({ value, beside, fault }) => ({ value, beside, fault }));
    return { name, figures: [...times, { value: elements, fault }] };
  });
  const title = `Opening ${HISTORY_LENGTH} answers, in ms`;
  return [{ title, table: 'history', columns: ['mounted', 'hydrated', 'elements'], rows, charted: 'mounted' }];
}
