import { type Figure, isStopped } from './report/grid.ts';
import { sum } from './statistics.ts';

/**
 * Measures every case once in each round, so that a slow spell of the machine falls on all of them alike.
 * A case sits out once its runs add up to `budget` milliseconds, or one was stopped or did not count.
 */
export async function inRounds<Case, Run extends Figure>(
  cases: readonly Case[],
  { rounds, budget }: { rounds: number; budget: number },
  measure: (item: Case) => Promise<Run>,
): Promise<Run[][]> {
  const all = cases.map((): Run[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, runs] of all.entries()) {
      const isOut = sum(runs.map(({ value }) => value)) >= budget || runs.some((run) => run.fault || isStopped(run));
      if (!isOut) runs.push(await measure(cases[index]));
    }
  }
  return all;
}

/** The run that `share` of the finished runs are no slower than. One that did not count spoils them all. */
function pick<Run extends Figure>(runs: Run[], share: number): Run {
  const finished = runs.filter((run) => !isStopped(run)).sort((a, b) => a.value - b.value);
  return runs.find(({ fault }) => fault) ?? finished[Math.floor(share * (finished.length - 1))] ?? runs[0];
}

export function bestRun<Run extends Figure>(runs: Run[]): Run {
  return pick(runs, 0);
}

export function medianRun<Run extends Figure>(runs: Run[]): Run {
  return pick(runs, 0.5);
}
