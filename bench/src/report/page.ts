import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../answers.ts';
import { SUITE_NAMES } from '../command.ts';
import { chart } from './chart.ts';
import { joined } from './grid.ts';
import { markdownTable } from './markdown.ts';
import { type Result, type Results, readResults, writeResults } from './results.ts';

/** The files that `--write` changes, from the root of the repository. */
export const FILES = { results: 'bench/results.json', page: 'docs/performance.md', chart: 'docs/performance.svg' };

function withSection(page: string, name: string, content: string): string {
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const start = page.indexOf(opening);
  const end = page.indexOf(closing, start);
  if (start < 0 || end < 0) throw new UsageError(`${FILES.page} lacks ${opening} and ${closing} around the figures`);
  return `${page.slice(0, start)}${opening}\n${content}\n${page.slice(end)}`;
}

/** A line for each set of suites that were run in the same way. */
function commandsOf(results: Results): string {
  const runs = Map.groupBy(Object.entries(results), ([, { options, machine }]) => `${options} ${machine}`);
  return [...runs.values()]
    .map((suites) => {
      const { options, machine } = suites[0][1];
      const names = suites.length < SUITE_NAMES.length ? suites.map(([name]) => name) : [];
      return `- \`${['pnpm bench', ...names, ...options].join(' ')}\`, on ${machine}.`;
    })
    .join('\n');
}

/** The page with the figures of `results` between its markers. The prose around them stays as it is. */
export function withFigures(page: string, results: Results): string {
  const grids = Object.values(results).flatMap((result) => result.grids);
  let filled = withSection(page, 'commands', commandsOf(results));
  for (const [name, parts] of Map.groupBy(grids, ({ table }) => table)) {
    filled = withSection(filled, name, markdownTable(joined(parts)));
  }
  return filled;
}

export function chartOf(results: Results): string {
  return chart(Object.values(results).flatMap(({ grids }) => grids.filter(({ charted }) => charted)));
}

/** Stores one suite's result beside the others', and draws the page and the chart from all of them. */
export function publish(root: string, suite: string, result: Result): void {
  const order: readonly string[] = SUITE_NAMES;
  const resultsPath = join(root, FILES.results);
  const suites = Object.entries({ ...readResults(resultsPath), [suite]: result });
  writeResults(resultsPath, Object.fromEntries(suites.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))));
  // Read back, so that the page follows from the stored numbers alone.
  const results = readResults(resultsPath);
  writeFileSync(join(root, FILES.page), withFigures(readFileSync(join(root, FILES.page), 'utf8'), results));
  writeFileSync(join(root, FILES.chart), chartOf(results));
}
