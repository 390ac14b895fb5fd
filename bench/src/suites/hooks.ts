import type { Played } from '../../page/hooks/conversation.ts';
import type { HookTasks } from '../../page/hooks/main.ts';
import { buildHooksPage, slugOf } from '../browser/build.ts';
import { type Tab, withPage } from '../browser/tab.ts';
import { bundleSize, HOOKS } from '../bundles.ts';
import { type Answer, sceneOf, textAnswer, toolAnswer } from '../chat/scenes.ts';
import type { Figure, Grid, Row } from '../report/grid.ts';
import { inRounds, medianRun } from '../rounds.ts';
import { progress, type Settings } from '../settings.ts';

const READER = 'Rillmark, reading toolArgs';
const YARDSTICK = 'Bare SSE and JSON';
const LIBRARIES = Object.keys(HOOKS);
const NAMES = ['Rillmark', READER, 'AI SDK', YARDSTICK];

const ROUNDS = 5;
const DELTAS_PER_READ = 50;
const REPLY_LENGTH = 4000;

interface Case {
  column: string;
  answer: Answer;
  perRead: number;
  /** Messages before the question and its reply. */
  earlier?: number;
  /** Who takes part. */
  names: string[];
}

type Run = Figure & Played;

async function runOnce(
  tab: Tab<HookTasks>,
  { answer, perRead, earlier = 0 }: Omit<Case, 'column' | 'names'>,
): Promise<Run> {
  const scene = sceneOf(answer, perRead, earlier);
  await tab.perform('open', scene);
  await tab.collectGarbage();
  const start = await tab.cpuTime();
  const played = await tab.perform('play');
  const value = (await tab.cpuTime()) - start;
  const { texts, rows, error } = await tab.perform('close');
  if (error) throw new Error(`${tab.name} failed: ${error}`);
  if (texts.some((text) => text !== answer.text)) throw new Error(`${tab.name} lost text of an answer`);
  if (tab.name !== YARDSTICK) {
    if (rows !== earlier + 2) throw new Error(`${tab.name} shows ${rows} of ${earlier + 2} rows`);
    if (played.rowsRendered < scene.reads.length) throw new Error(`${tab.name} did not render after each read`);
  }
  return { value, ...played };
}

/** The median run of each case that a contender takes part in. */
async function measure(name: string, all: Case[], settings: Settings): Promise<Map<Case, Run>> {
  progress(name);
  const cases = all.filter(({ names }) => names.includes(name));
  return withPage(name, await buildHooksPage(settings.profile), async (tab: Tab<HookTasks>) => {
    for (const answer of [textAnswer(10_000, settings.answers), toolAnswer(5000)])
      await runOnce(tab, { answer, perRead: 1 });
    const runs = await inRounds(cases, { rounds: ROUNDS, budget: settings.cap / 2 }, (item) => runOnce(tab, item));
    for (const item of settings.profile ? cases : []) await tab.profile(slugOf(item.column), () => runOnce(tab, item));
    return new Map(cases.map((item, index) => [item, medianRun(runs[index])]));
  });
}

function streamCases({ answers }: Settings): Case[] {
  const text = { answer: textAnswer(100_000, answers), names: [...LIBRARIES, YARDSTICK] };
  const tool = (column: string, length: number): Case => ({
    column,
    answer: toolAnswer(length),
    perRead: DELTAS_PER_READ,
    names: NAMES,
  });
  return [
    { ...text, column: 'text, 100 KB', perRead: DELTAS_PER_READ },
    { ...text, column: 'one by one', perRead: 1 },
    tool('tool input, 10 KB', 10_000),
    tool('20 KB', 20_000),
    tool('40 KB', 40_000),
  ];
}

function historyCases({ answers }: Settings): Case[] {
  const reply = { answer: textAnswer(REPLY_LENGTH, answers), perRead: 1, names: LIBRARIES };
  return [1000, 2].map((count) => ({ ...reply, column: `${count} messages`, earlier: count - 2 }));
}

async function sizeGrid({ includes }: Settings): Promise<Grid> {
  const rows: Row[] = [];
  for (const [name, source] of Object.entries(HOOKS)) {
    if (includes(name)) rows.push({ name, figures: [{ value: (await bundleSize(source)).all }] });
  }
  return { title: 'useChat, gzipped', table: 'hooks', columns: ['script, kB'], rows };
}

/** `useChat` in React: its size, its CPU time for a reply, and what a long conversation adds. */
export async function hooks(settings: Settings): Promise<Grid[]> {
  const streams = streamCases(settings);
  const [long, short] = historyCases(settings);
  const streamRows: Row[] = [];
  const historyRows: Row[] = [];
  for (const name of NAMES.filter(settings.includes)) {
    const runs = await measure(name, [...streams, long, short], settings);
    streamRows.push({ name, figures: streams.map((item) => runs.get(item)).map((run) => run && { value: run.value }) });
    const [inLong, inShort] = [runs.get(long), runs.get(short)];
    if (!inLong || !inShort) continue;
    const both = (read: (run: Run) => number): Figure => ({ value: read(inLong), beside: read(inShort) });
    const figures = [
      both(({ rowsRendered }) => rowsRendered / long.answer.deltas.length),
      both(({ value }) => value),
      both(({ requestBytes }) => requestBytes),
    ];
    historyRows.push({ name, figures });
  }
  return [
    await sizeGrid(settings),
    {
      title: "useChat's CPU for a reply, ms",
      table: 'hooks',
      columns: streams.map(({ column }) => column),
      rows: streamRows,
    },
    {
      title: 'A reply in 1,000 messages (in 2)',
      table: 'conversation',
      columns: ['rows rendered for a delta', 'CPU', 'request, bytes'],
      rows: historyRows,
    },
  ];
}
