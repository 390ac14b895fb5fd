import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, type CDPSession, chromium, type Page } from '@playwright/test';
import { findChromium } from '../../../scripts/chromium.ts';
import type { Tasks } from '../../page/main.ts';
import { progress, type Settings } from '../settings.ts';
import { sum } from '../statistics.ts';
import { buildPage, slugOf } from './build.ts';
import { partsOf } from './names.ts';

/** Nothing listens here: the files come from `route`, and every other request is refused. */
const ORIGIN = 'http://bench.localhost';

/** An isolated page has a clock with steps of 5 µs, and not of 100. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const PROFILES = join(import.meta.dirname, '../../dist/profiles');

function microtaskTime(events: { name: string; tdur?: number }[]): number {
  return sum(events.map(({ name, tdur = 0 }) => (name === 'RunMicrotasks' ? tdur / 1000 : 0)));
}

/** What a page can be asked. Each task gets the contender, and an input. */
type AnyTasks = Record<string, (contender: never, input: never) => unknown>;

/** A contender's page in Chromium. */
export class Tab<PageTasks extends AnyTasks = Tasks> {
  readonly name: string;
  readonly #page: Page;
  readonly #session: CDPSession;

  constructor(name: string, page: Page, session: CDPSession) {
    this.name = name;
    this.#page = page;
    this.#session = session;
  }

  perform<Name extends keyof PageTasks>(
    name: Name,
    input?: Parameters<PageTasks[Name]>[1],
  ): Promise<Awaited<ReturnType<PageTasks[Name]>>> {
    // As JSON, which the page reads in a fraction of the time that Playwright's own format takes.
    return this.#page.evaluate(`perform(${JSON.stringify(name)}, ${JSON.stringify(input)})`);
  }

  /** Runs `work`, and gives the main thread's CPU time in milliseconds: all of it, and the share of script. */
  async time<Result>(work: () => Promise<Result>): Promise<{ result: Result; cpu: number; script: number }> {
    // Chromium's own count of script leaves out microtasks, which is where Vue renders. A trace has them.
    const browser = this.#page.context().browser() as Browser;
    await browser.startTracing(this.#page, { categories: ['v8.execute'] });
    const before = await this.#metrics();
    const result = await work();
    const after = await this.#metrics();
    const microtasks = microtaskTime(JSON.parse(String(await browser.stopTracing())).traceEvents);
    return { result, cpu: after.cpu - before.cpu, script: after.script - before.script + microtasks };
  }

  /** The main thread's CPU time so far, in milliseconds. Unlike `time`, it adds no cost to each microtask. */
  async cpuTime(): Promise<number> {
    return (await this.#metrics()).cpu;
  }

  async #metrics(): Promise<{ cpu: number; script: number }> {
    const { metrics } = await this.#session.send('Performance.getMetrics');
    const read = (wanted: string): number => 1000 * Number(metrics.find(({ name }) => name === wanted)?.value);
    return { cpu: read('ThreadTime'), script: read('ScriptDuration') };
  }

  async collectGarbage(): Promise<void> {
    await this.#session.send('HeapProfiler.collectGarbage');
  }

  /** What is left after collecting the garbage. */
  async retained(): Promise<{ bytes: number; nodes: number; listeners: number }> {
    // Each round frees what the one before it let go of, in the DOM's heap or in JavaScript's.
    for (let round = 0; round < 3; round++) await this.collectGarbage();
    const { usedSize } = await this.#session.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await this.#session.send('Memory.getDOMCounters');
    return { bytes: usedSize, nodes, listeners: jsEventListeners };
  }

  /** Saves a profile of `work`, which Chromium's developer tools open. */
  async profile(label: string, work: () => Promise<unknown>): Promise<void> {
    await this.#session.send('Profiler.enable');
    await this.#session.send('Profiler.setSamplingInterval', { interval: 1000 });
    await this.#session.send('Profiler.start');
    await work();
    const { profile } = await this.#session.send('Profiler.stop');
    mkdirSync(PROFILES, { recursive: true });
    writeFileSync(join(PROFILES, `${slugOf(this.name)}-${label}.cpuprofile`), JSON.stringify(profile));
  }
}

let launched: Promise<Browser> | undefined;

export async function closeBrowser(): Promise<void> {
  const browser = launched;
  launched = undefined;
  await (await browser)?.close();
}

/** Gives `use` a renderer's page. */
export async function withTab<Result>(
  name: string,
  settings: Settings,
  use: (tab: Tab) => Promise<Result>,
): Promise<Result> {
  progress(name);
  return withPage(name, await buildPage(partsOf(name)[0], settings.profile), use);
}

/** Gives `use` the page in `folder` in a fresh context, which has a process of its own and no compiled code. */
export async function withPage<PageTasks extends AnyTasks, Result>(
  name: string,
  folder: string,
  use: (tab: Tab<PageTasks>) => Promise<Result>,
): Promise<Result> {
  launched ??= chromium.launch({ executablePath: findChromium() });
  const context = await (await launched).newContext({ viewport: { width: 1000, height: 800 } });
  try {
    const page = await context.newPage();
    page.once('pageerror', (error) => console.error(`${name} threw: ${error.message}`));
    await page.route('**', (route) => {
      const { origin, pathname } = new URL(route.request().url());
      const path = join(folder, pathname);
      return origin === ORIGIN && existsSync(path) ? route.fulfill({ path, headers: ISOLATION }) : route.abort();
    });
    await page.goto(`${ORIGIN}/index.html?variant=${partsOf(name)[1] ?? ''}#${slugOf(name)}`);
    const session = await context.newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return await use(new Tab(name, page, session));
  } finally {
    await context.close();
  }
}
