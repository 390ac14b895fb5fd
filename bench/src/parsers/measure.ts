import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Figure } from '../report/grid.ts';
import { progress, type Settings } from '../settings.ts';
import type { Shape } from '../shapes.ts';
import { renderingFault } from '../verify.ts';
import type { ParserName } from './parsers.ts';
import type { Job, Order, Outcome } from './worker.ts';

const WORKER = fileURLToPath(new URL('worker.ts', import.meta.url));

/** Times a parser on each job in a fresh process, and checks what it made of the text. */
export function measureParser(
  name: ParserName,
  jobs: (Job & { shape: Shape })[],
  { cpu }: Settings,
): (Figure & { bytes?: number })[] {
  progress(name);
  const output = execFileSync(process.execPath, ['--expose-gc', WORKER], {
    input: JSON.stringify({ name, jobs, cpu } satisfies Order),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return (JSON.parse(output) as Outcome[]).map(({ time, length, shown, bytes }, index) => {
    const { text, shape } = jobs[index];
    const fault = renderingFault(text.slice(0, length), shown, shape);
    return { value: time, done: length / text.length, fault, bytes };
  });
}
