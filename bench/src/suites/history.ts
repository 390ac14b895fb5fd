import { RENDERERS } from '../browser/names.ts';
import { serve } from '../browser/serve.ts';
import { withTab } from '../browser/tab.ts';
import type { Figure, Grid } from '../report/grid.ts';
import { inRounds, medianRun } from '../rounds.ts';
import { HISTORY_LENGTH, type Settings } from '../settings.ts';
import { historyOf } from '../shapes.ts';
import { historyFault } from '../verify.ts';

const ROUNDS = 5;
/** Below this share of the server's elements, the framework drew the page again. */
const LEAST_KEPT = 0.9;

type Opening = Figure & { elements?: number };

function openCold(name: string, input: { history: string[]; html?: string }, settings: Settings): Promise<Opening> {
  return withTab(name, settings, async (tab) => {
    const { result, cpu, script } = await tab.time(() => tab.perform('open', input));
    const fault = historyFault(input.history, (await tab.perform('inspect')).all);
    return {
      value: settings.cpu ? cpu : result.time,
      beside: script,
      elements: result.elements,
      fault: fault ?? (result.kept < LEAST_KEPT ? 'drawn again' : undefined),
    };
  });
}

/** A chat's finished messages, opened on a cold page. */
export async function history(settings: Settings): Promise<Grid[]> {
  const history = historyOf(HISTORY_LENGTH, settings.answers);
  const names = RENDERERS.filter(settings.includes);
  const limits = { rounds: ROUNDS, budget: settings.cap };
  const mounted = await inRounds(names, limits, (name) => openCold(name, { history }, settings));

  const pages = new Map<string, Awaited<ReturnType<typeof serve>>>();
  const hydrated = await inRounds(names, limits, async (name): Promise<Opening> => {
    const page = pages.get(name) ?? (await serve(name, { history, passes: 1, cpu: false }));
    pages.set(name, page);
    return page.fault ? { value: 0, fault: page.fault } : openCold(name, { history, html: page.html }, settings);
  });

  if (settings.profile) {
    for (const name of names) {
      await withTab(name, settings, (tab) => tab.profile('history', () => tab.perform('open', { history })));
    }
  }

  const rows = names.map((name, index) => {
    const { elements = 0, ...cold } = medianRun(mounted[index]);
    const { elements: _, ...served } = medianRun(hydrated[index]);
    return { name, figures: [cold, served, { value: elements, fault: cold.fault }] };
  });
  const title = `Opening ${HISTORY_LENGTH} answers, in ms`;
  return [{ title, table: 'history', columns: ['mounted', 'hydrated', 'elements'], rows, charted: 'mounted' }];
}
