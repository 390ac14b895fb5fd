import type { Figure } from '../report/grid.ts';
import { capOf, type Settings } from '../settings.ts';
import { chunksOf, type Shape, textOfShape } from '../shapes.ts';
import { sum } from '../statistics.ts';
import { historyFault, overrideFault, renderingFault } from '../verify.ts';
import { FLOOR } from './names.ts';
import { type Tab, withTab } from './tab.ts';

const LENGTH = 30_000;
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
    fault: tab.name === FLOOR ? undefined : (fault ?? overrideFault(tab.name, shown.overridden > 0)),
  };
}

/** Streams 30 KB of one shape in a fresh page, after a warm-up. */
export function timeShape(name: string, shape: Shape, settings: Settings): Promise<Figure> {
  const input = { text: textOfShape(shape, LENGTH, settings.answers), shape };
  return withTab(name, settings, async (tab) => {
    await warmUp(tab, shape, settings);
    const figure = await timeStream(tab, input, settings);
    if (settings.profile) await tab.profile(shape, () => timeStream(tab, input, settings));
    return figure;
  });
}
