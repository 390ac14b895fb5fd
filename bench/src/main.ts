import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { run } from '../../scripts/run.ts';
import { readAnswers, sampleAnswers, UsageError } from './answers.ts';
import type { Findings } from './report/grid.ts';
import { gridTable, targetTable } from './report/markdown.ts';
import { progress, type Settings } from './settings.ts';
import { SHAPES } from './shapes.ts';
import { browser } from './suites/browser.ts';
import { correctness } from './suites/correctness.ts';
import { heap } from './suites/heap.ts';
import { memory } from './suites/memory.ts';
import { shiki } from './suites/shiki.ts';
import { stream } from './suites/stream.ts';
import { whole } from './suites/whole.ts';

const SUITES: Record<string, (settings: Settings) => Findings | Promise<Findings>> = {
  stream,
  whole,
  memory,
  browser,
  shiki,
  heap,
  correctness,
};

const HELP = `pnpm bench [suite...] [options]

Suites: ${Object.keys(SUITES).join(', ')} (default: all)

  --answers FILE  a JSONL file with a "text" on each line (default: the samples)
  --shapes A,B    some of: ${SHAPES.join(', ')}
  --only A,B      only the contenders whose names contain one of these, such as "rillmark"
  --cap SECONDS   stop a peer after this long on one text (default: 4)
  --cpu           count the main thread's CPU time, which suits a busy machine
  --profile       save CPU profiles of the browser's runs in bench/dist/profiles`;

function chosen<Name extends string>(kind: string, names: string[], known: readonly Name[]): readonly Name[] {
  const unknown = names.find((name) => !known.includes(name as Name));
  if (unknown) throw new UsageError(`There is no ${kind} named "${unknown}". Choose from: ${known.join(', ')}`);
  return names.length ? known.filter((name) => names.includes(name)) : known;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      answers: { type: 'string' },
      shapes: { type: 'string' },
      only: { type: 'string' },
      cap: { type: 'string', default: '4' },
      cpu: { type: 'boolean', default: false },
      profile: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);
  const suites = chosen('suite', positionals, Object.keys(SUITES));
  const only = values.only?.toLowerCase().split(',');
  if (!(Number(values.cap) > 0)) throw new UsageError(`--cap takes a number of seconds, not "${values.cap}"`);
  const settings: Settings = {
    // pnpm runs a script in the root, and tells it where the command was typed.
    answers: values.answers ? readAnswers(resolve(process.env.INIT_CWD ?? '', values.answers)) : sampleAnswers(),
    shapes: chosen('shape', values.shapes?.split(',') ?? [], SHAPES),
    includes: (name) => only?.some((part) => name.toLowerCase().includes(part)) ?? true,
    cap: Number(values.cap) * 1000,
    cpu: values.cpu,
    profile: values.profile,
  };

  run('turbo', ['run', 'build', '--filter=@rillmark/bench^...', '--output-logs=errors-only']);
  for (const name of suites) {
    const { grids, targets } = await SUITES[name](settings);
    progress('');
    const tables = [...grids.map(gridTable), ...(targets.length ? [targetTable(targets)] : [])];
    console.log(`\n## ${name}\n\n${tables.join('\n\n')}`);
  }
}

main().catch((error: Error & { code?: string }) => {
  console.error(error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS') ? error.message : error);
  process.exitCode = 1;
});
