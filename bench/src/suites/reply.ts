import { FLOOR, RENDERERS } from '../browser/names.ts';
import { timeStream, warmUp } from '../browser/stream.ts';
import { withTab } from '../browser/tab.ts';
import { type Figure, type Grid, isStopped, type Row } from '../report/grid.ts';
import { bestRun, inRounds } from '../rounds.ts';
import { HISTORY_LENGTH, type Settings } from '../settings.ts';
import { historyOf, replyOf } from '../shapes.ts';

const ROUNDS = 3;

/** Nothing unless both runs count and came to the end. */
export function ratioOf(beneath: Figure, alone: Figure): Figure | undefined {
  return [beneath, alone].some((run) => run.fault || isStopped(run))
    ? undefined
    : { value: beneath.value / alone.value };
}

function measure(name: string, settings: Settings): Promise<Row> {
  const reply = { text: replyOf(settings.answers), shape: 'answers' as const };
  const history = historyOf(HISTORY_LENGTH, settings.answers);
  return withTab(name, settings, async (tab) => {
    const time = (history: string[]): Promise<Figure> => timeStream(tab, { ...reply, history }, settings);
    await warmUp(tab, reply.shape, settings);
    const runs = await inRounds([[], history], { rounds: ROUNDS, budget: settings.cap }, time);
    if (settings.profile) await tab.profile('reply', () => time(history));
    const [alone, beneath] = runs.map(bestRun);
    return { name, figures: [alone, beneath, ratioOf(beneath, alone)] };
  });
}

/** One reply, on an empty page and beneath a history. */
export async function reply(settings: Settings): Promise<Grid[]> {
  const rows: Row[] = [];
  for (const name of [...RENDERERS.filter(settings.includes), FLOOR]) rows.push(await measure(name, settings));
  const columns = ['reply alone', `beneath ${HISTORY_LENGTH} answers`, 'ratio'];
  return [{ title: 'Streaming one reply, in ms', table: 'streaming', columns, rows, charted: columns[1] }];
}
