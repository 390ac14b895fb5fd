import type { Figure } from '../report/grid.ts';
import type { Settings } from '../settings.ts';
import { historyFault, overrideFault } from '../verify.ts';
import { serve } from './serve.ts';
import { withTab } from './tab.ts';

/** Below this share of the server's elements, the framework drew the page again. */
const LEAST_KEPT = 0.9;

/** `heap` is the page's, in MB. */
export type Opening = Figure & { elements?: number; heap?: number };

/** Opens finished messages on a cold page, and checks them. */
export function openCold(
  name: string,
  input: { history: string[]; html?: string },
  settings: Settings,
): Promise<Opening> {
  return withTab(name, settings, async (tab) => {
    const { result, cpu, script } = await tab.time(() => tab.perform('open', input));
    const { bytes } = await tab.retained();
    const shown = await tab.perform('inspect');
    const fault = historyFault(input.history, shown.all) ?? overrideFault(name, shown.overridden > 0);
    return {
      value: settings.cpu ? cpu : result.time,
      beside: script,
      elements: result.elements,
      heap: bytes / 1e6,
      fault: fault ?? (result.kept < LEAST_KEPT ? 'drawn again' : undefined),
    };
  });
}

/** Gives a function that does the same from a contender's own HTML, which it has a server write once. */
export function hydrating(history: string[], settings: Settings): (name: string) => Promise<Opening> {
  const pages = new Map<string, Awaited<ReturnType<typeof serve>>>();
  return async (name) => {
    const page = pages.get(name) ?? (await serve(name, { history, passes: 1, cpu: false }));
    pages.set(name, page);
    return page.fault ? { value: 0, fault: page.fault } : openCold(name, { history, html: page.html }, settings);
  };
}
