import { ADAPTERS, DOM_PEER } from '../browser/names.ts';
import { withTab } from '../browser/tab.ts';
import type { Figure, Grid } from '../report/grid.ts';
import { inRounds, medianRun } from '../rounds.ts';
import { HISTORY_LENGTH, type Settings } from '../settings.ts';
import { historyOf } from '../shapes.ts';
import { historyFault } from '../verify.ts';

/** The peers are the three that open a history soonest. */
const NAMES = [...ADAPTERS.map((name) => `${name}, lazy`), DOM_PEER, '@tanstack/markdown', 'markdown-to-jsx'];
const LENGTHS = [HISTORY_LENGTH, 10 * HISTORY_LENGTH];
const ROUNDS = 5;

async function openInView(name: string, history: string[], settings: Settings): Promise<Figure> {
  return { value: await withTab(name, settings, (tab) => tab.perform('openInView', history)) };
}

/** The main thread's CPU time until every message is drawn, and how many long tasks followed the first paint. */
function drawAll(name: string, history: string[], settings: Settings): Promise<Figure[]> {
  return withTab(name, settings, async (tab) => {
    const before = await tab.cpuTime();
    await tab.perform('openInView', history);
    const longTasks = await tab.perform('drawRest');
    const cpu = (await tab.cpuTime()) - before;
    const fault = historyFault(history, await tab.perform('shownText'));
    const longest = longTasks.length ? Math.max(...longTasks) : undefined;
    return [
      { value: longTasks.length, beside: longest, fault },
      { value: cpu, fault },
    ];
  });
}

/** A long history, until the messages in view are painted, and then until all are drawn. */
export async function lazy(settings: Settings): Promise<Grid[]> {
  const names = NAMES.filter(settings.includes);
  const grids: Grid[] = [];
  for (const length of LENGTHS) {
    const history = historyOf(length, settings.answers);
    const limits = { rounds: ROUNDS, budget: settings.cap };
    const openings = await inRounds(names, limits, (name) => openInView(name, history, settings));
    const rows = [];
    for (const [index, name] of names.entries()) {
      if (settings.profile)
        await withTab(name, settings, (tab) => tab.profile(`${length}`, () => tab.perform('openInView', history)));
      rows.push({ name, figures: [medianRun(openings[index]), ...(await drawAll(name, history, settings))] });
    }
    const count = length.toLocaleString('en-US');
    const columns = [`${count}: in view`, 'long tasks', 'CPU in all'];
    grids.push({ title: `Opening ${count} answers, in ms`, table: 'lazy', columns, rows });
  }
  return grids;
}
