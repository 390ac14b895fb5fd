import { withTab } from '../browser/tab.ts';
import type { Grid, Row } from '../report/grid.ts';
import { OUR_CAP, type Settings } from '../settings.ts';
import { chunksOf, typeScriptFence } from '../shapes.ts';
import { percentile, sum } from '../statistics.ts';
import { renderingFault } from '../verify.ts';

const LINES = 3000;
const WARM_UP_LINES = 60;
const WARM_UP_TRIES = 20;
const CHUNK_SIZE = 20;
const FEWEST_COLOURS = 3;
const OURS = 'Rillmark with Shiki';
const PEER = 'Streamdown with Shiki';

function measure(name: string, settings: Settings): Promise<Row> {
  const text = typeScriptFence(LINES);
  const chunks = chunksOf(text, CHUNK_SIZE);
  const cap = name === OURS ? OUR_CAP : 4 * settings.cap;
  return withTab(name, settings, async (tab) => {
    // The grammar is warm once a short fence has come out in colour.
    for (let tries = 0; tries < WARM_UP_TRIES; tries++) {
      await tab.perform('stream', { chunks: chunksOf(typeScriptFence(WARM_UP_LINES), CHUNK_SIZE), cap });
      if ((await tab.perform('inspect')).colours >= FEWEST_COLOURS) break;
    }
    const { times, longestTask } = await tab.perform('stream', { chunks, cap });
    const shown = await tab.perform('inspect');
    if (settings.profile) await tab.profile('fence', () => tab.perform('stream', { chunks, cap }));
    const fault =
      shown.colours < FEWEST_COLOURS
        ? 'not coloured'
        : renderingFault(text.slice(0, times.length * CHUNK_SIZE), shown.text, 'fence');
    const total = { value: sum(times), done: times.length / chunks.length, fault };
    const updates = [percentile(times, 0.95), Math.max(longestTask, ...times)].map((value) => ({ value, fault }));
    return { name, figures: [total, ...updates] };
  });
}

/** A long fence that is coloured while it arrives. */
export async function shiki(settings: Settings): Promise<Grid[]> {
  const rows = [await measure(OURS, settings)];
  if (settings.includes(PEER)) rows.push(await measure(PEER, settings));
  const title = `Colouring ${LINES.toLocaleString('en-US')} lines of TypeScript, ${CHUNK_SIZE} characters per update, in ms`;
  return [{ title, table: 'shiki', columns: ['in all', '95% of updates', 'longest update or task'], rows }];
}
