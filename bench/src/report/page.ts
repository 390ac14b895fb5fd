import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../answers.ts';
import { chart } from './chart.ts';
import { peerWins } from './grid.ts';
import { findingsTables } from './markdown.ts';
import { type Result, type Results, readResults, writeResults } from './results.ts';

/** The files that `--write` changes, from the root of the repository. */
export const FILES = { results: 'bench/results.json', page: 'docs/performance.md', chart: 'docs/performance.svg' };

function withSection(page: string, name: string, content: string): string {
  const [opening, closing] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const start = page.indexOf(opening);
  const end = page.indexOf(closing, start);
  if (start < 0 || end < 0) throw new UsageError(`${FILES.page} lacks ${opening} and ${closing} around the figures`);
  return `${page.slice(0, start)}${opening}\n\n${content}\n\n${page.slice(end)}`;
}

/** The page with the figures of `results` between its markers. The prose around them stays as it is. */
export function withFigures(page: string, results: Results): string {
  const wins = Object.values(results).flatMap(({ grids }) => grids.flatMap(peerWins));
  let filled = withSection(page, 'wins', wins.map((win) => `- ${win}`).join('\n') || 'In none of these figures.');
  for (const [suite, result] of Object.entries(results)) {
    filled = withSection(filled, suite, `${findingsTables(result)}\n\n\`${result.command}\`, on ${result.machine}.`);
  }
  return filled;
}

export function chartOf(results: Results): string {
  return chart(Object.values(results).flatMap(({ grids }) => grids.filter(({ charted }) => charted)));
}

/** Stores one suite's result beside the others', and draws the page and the chart from all of them. */
export function publish(root: string, suite: string, result: Result, order: readonly string[]): void {
  const resultsPath = join(root, FILES.results);
  const suites = Object.entries({ ...readResults(resultsPath), [suite]: result });
  writeResults(resultsPath, Object.fromEntries(suites.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))));
  // Read back, so that the page follows from the stored numbers alone.
  const results = readResults(resultsPath);
  writeFileSync(join(root, FILES.page), withFigures(readFileSync(join(root, FILES.page), 'utf8'), results));
  writeFileSync(join(root, FILES.chart), chartOf(results));
}
