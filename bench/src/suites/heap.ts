import { ADAPTERS } from '../browser/names.ts';
import { type Tab, withTab } from '../browser/tab.ts';
import type { Grid, Row } from '../report/grid.ts';
import type { Settings } from '../settings.ts';
import { chunksOf } from '../shapes.ts';

const MESSAGES = 1000;
const WARM_UP_MESSAGES = 400;
const MESSAGE_LENGTH = 1200;
const CHUNK_SIZE = 200;
/** A weak map's table keeps the size that it reached between two collections, so these come at a steady rate. */
const MESSAGES_PER_COLLECTION = 25;

/** Each is different, so that a cache by text would grow. */
function messages(from: number, count: number, answers: string[]): string[][] {
  return Array.from({ length: count }, (_, index) => {
    const number = from + index;
    const text = `[Message ${number}](https://example.com/${number})\n\n${answers[number % answers.length]}`;
    return chunksOf(text.slice(0, MESSAGE_LENGTH), CHUNK_SIZE);
  });
}

/** Mounts, streams and unmounts each message. Gives how many characters they showed. */
async function cycle(tab: Tab, all: string[][]): Promise<number> {
  let shown = 0;
  for (let at = 0; at < all.length; at += MESSAGES_PER_COLLECTION) {
    shown += await tab.perform('cycle', all.slice(at, at + MESSAGES_PER_COLLECTION));
    await tab.collectGarbage();
  }
  return shown;
}

/** What is left after many messages have come and gone. */
export async function heap(settings: Settings): Promise<Grid[]> {
  const rows: Row[] = [];
  for (const name of ADAPTERS.filter(settings.includes)) {
    await withTab(name, settings, async (tab) => {
      await cycle(tab, messages(0, WARM_UP_MESSAGES, settings.answers));
      const before = await tab.retained();
      const shown = await cycle(tab, messages(WARM_UP_MESSAGES, MESSAGES, settings.answers));
      const after = await tab.retained();
      const [bytes, nodes, listeners] = (['bytes', 'nodes', 'listeners'] as const).map(
        (key) => after[key] - before[key],
      );
      const fault = shown ? undefined : 'showed nothing';
      rows.push({ name, figures: [bytes / 1000, nodes, listeners].map((value) => ({ value, fault })) });
    });
  }
  const title = `Added by ${MESSAGES.toLocaleString('en-US')} messages that were mounted, streamed and unmounted`;
  return [{ title, table: 'heap', columns: ['heap, kB', 'DOM nodes', 'listeners'], rows }];
}
