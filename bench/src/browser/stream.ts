import type { Figure } from '../report/grid.ts';
import { capOf, type Settings } from '../settings.ts';
import { chunksOf, type Shape, textOfShape } from '../shapes.ts';
import { sum } from '../statistics.ts';
import { historyFault, renderingFault } from '../verify.ts';
import { FLOOR } from './names.ts';
import type { Tab } from './tab.ts';

const CHUNK_SIZE = 20;
const WARM_UP_LENGTH = 4000;

export async function warmUp(tab: Tab, shape: Shape, { answers, cap }: Settings): Promise<void> {
  const chunks = chunksOf(textOfShape(shape, WARM_UP_LENGTH, answers), CHUNK_SIZE);
  await tab.perform('stream', { chunks, cap: cap / 8 });
  await tab.perform('inspect');
}

/** Times a text as it streams into the page, and checks it. With a `history`, that is opened first, and not timed. */
export async function timeStream(
  tab: Tab,
  { text, shape, history }: { text: string; shape: Shape; history?: string[] },
  settings: Settings,
): Promise<Figure> {
  if (history) await tab.perform('open', { history });
  await tab.collectGarbage();
  const input = { chunks: chunksOf(text, CHUNK_SIZE), cap: capOf(tab.name, settings) };
  const { result, cpu, script } = await tab.time(() => tab.perform('stream', input));
  const shown = await tab.perform('inspect');
  const sent = text.slice(0, result.times.length * CHUNK_SIZE);
  const fault = renderingFault(sent, shown.text, shape) ?? (history && historyFault([...history, sent], shown.all));
  return {
    value: settings.cpu ? cpu : sum(result.times),
    beside: script,
    done: sent.length / text.length,
    // The floor is meant to leave the markup as it is.
    fault: tab.name === FLOOR ? undefined : fault,
  };
}
