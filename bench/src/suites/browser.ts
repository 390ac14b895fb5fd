import { ADAPTERS, DOM_PEER, FLOOR, FRAMEWORK_PEERS } from '../browser/names.ts';
import { type Tab, withTab } from '../browser/tab.ts';
import {
  type Figure,
  type Findings,
  formatNumber,
  isStopped,
  type Row,
  ranked,
  roleOf,
  rowOf,
  speedTarget,
  type Target,
  withRole,
} from '../report/grid.ts';
import { OUR_CAP, type Settings } from '../settings.ts';
import { chunksOf, type Shape, textOfShape } from '../shapes.ts';
import { sum } from '../statistics.ts';
import { renderingFault } from '../verify.ts';

const LENGTH = 30_000;
const CHUNK_SIZE = 20;
const WARM_UP_LENGTH = 4000;
const RUNS = 3;
/** A slow contender gets fewer runs. */
const ALL_RUNS_MS = 4000;
const TIMES_THE_PEERS = 10;

/** How many times the floor each adapter may take. */
const MOST_OVER_FLOOR: Partial<Record<Shape, number>> = { answers: 2.5, fence: 4, table: 4, list: 4 };

type Timing = Figure & { layout: number };

async function timeOnce(tab: Tab, shape: Shape, text: string, cap: number, { cpu }: Settings): Promise<Timing> {
  const spent = await tab.time(() => tab.perform('stream', { chunks: chunksOf(text, CHUNK_SIZE), cap }));
  const { times } = spent.result;
  const sent = text.slice(0, times.length * CHUNK_SIZE);
  return {
    value: cpu ? spent.cpu : sum(times),
    layout: spent.script,
    done: sent.length / text.length,
    fault: renderingFault(sent, (await tab.perform('inspect')).text, shape),
  };
}

async function time(tab: Tab, shape: Shape, cap: number, settings: Settings): Promise<Timing> {
  const text = textOfShape(shape, LENGTH, settings.answers);
  await timeOnce(tab, shape, text.slice(0, WARM_UP_LENGTH), settings.cap / 8, settings);
  const runs = [await timeOnce(tab, shape, text, cap, settings)];
  const count = isStopped(runs[0]) ? 1 : Math.min(RUNS, ALL_RUNS_MS / runs[0].value);
  while (runs.length < count) runs.push(await timeOnce(tab, shape, text, cap, settings));
  if (settings.profile) await tab.profile(shape, () => timeOnce(tab, shape, text, cap, settings));
  return runs.reduce((best, run) => (!isStopped(run) && run.value < best.value ? run : best));
}

function targetsOf(rows: Row[], shape: Shape, column: number): Target[] {
  const most = MOST_OVER_FLOOR[shape];
  const adapters = withRole(rows, 'ours');
  const ours = ranked(adapters, column);
  const [floor] = ranked(withRole(rows, 'baseline'), column);
  if (!most || !adapters.length) return [];
  const aim = `Browser, ${shape}: each adapter within ${most}× the floor`;
  if (ours.length < adapters.length) return [{ aim, reached: 'an adapter did not render the text', met: false }];
  const slowest = ours[ours.length - 1];
  const reached = ours.map(({ name, value }) => `${name.split(' ')[1]} ${formatNumber(value / floor.value)}×`);
  const rivals = ranked(
    rows.filter(({ name }) => FRAMEWORK_PEERS.includes(name)),
    column,
  );
  const peersAim = `Browser, ${shape}: each adapter ${TIMES_THE_PEERS}× the fastest React or Vue peer`;
  return [
    { aim, reached: reached.join(', '), met: slowest.value <= most * floor.value },
    ...(shape === 'answers' ? [] : speedTarget(peersAim, slowest, rivals, TIMES_THE_PEERS)),
  ];
}

/** Whole renderers in Chromium, with a layout after every update. */
export async function browser(settings: Settings): Promise<Findings> {
  const { shapes } = settings;
  const rows: Row[] = [];
  const layoutRows: Row[] = [];

  for (const name of [FLOOR, ...[...ADAPTERS, DOM_PEER, ...FRAMEWORK_PEERS].filter(settings.includes)]) {
    const timings: Timing[] = [];
    const isPeer = roleOf(name) === 'peer';
    await withTab(name, settings, async (tab) => {
      for (const shape of shapes) timings.push(await time(tab, shape, isPeer ? settings.cap : OUR_CAP, settings));
    });
    // The floor is meant to leave the markup as it is.
    const totals = timings.map(({ value, done, fault }) => ({
      value,
      done,
      fault: name === FLOOR ? undefined : fault,
    }));
    const layouts = timings.map(({ layout }) => ({ value: layout }));
    rows.push(rowOf(name, totals));
    if (!isPeer) layoutRows.push(rowOf(name, layouts));
  }

  const title = `Rendering ${LENGTH / 1000} KB in Chromium, ${CHUNK_SIZE} characters per update, in ms`;
  return {
    grids: [
      { title, columns: [...shapes], rows, charted: true },
      { title: 'Of that, script, in ms of CPU time', columns: [...shapes], rows: layoutRows },
    ],
    targets: shapes.flatMap((shape, column) => targetsOf(rows, shape, column)),
  };
}
