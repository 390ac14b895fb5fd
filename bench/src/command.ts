import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readAnswers, sampleAnswers, UsageError } from './answers.ts';
import type { Settings } from './settings.ts';
import { SHAPES } from './shapes.ts';

export const SUITE_NAMES = [
  'history',
  'lazy',
  'overrides',
  'browser',
  'reply',
  'server',
  'stream',
  'whole',
  'memory',
  'shiki',
  'heap',
  'correctness',
  'size',
  'delivery',
  'cost',
  'expiry',
  'writes',
  'hooks',
] as const;
export type SuiteName = (typeof SUITE_NAMES)[number];

const DEFAULT_CAP = 5;

export const HELP = `pnpm bench [suite...] [options]

Suites: ${SUITE_NAMES.join(', ')} (default: all)

  --answers FILE  a JSONL file with a "text" on each line (default: the samples)
  --shapes A,B    some of: ${SHAPES.join(', ')}
  --only A,B      only the contenders whose names contain one of these, such as "rillmark"
  --cap SECONDS   stop a peer after this long on one text, and repeat no run beyond it (default: ${DEFAULT_CAP})
  --cpu           count the main thread's CPU time, which suits a busy machine
  --profile       save CPU profiles of the browser's runs in bench/dist/profiles
  --write         put each suite's figures in docs/performance.md and its chart`;

const OPTIONS = {
  answers: { type: 'string' },
  shapes: { type: 'string' },
  only: { type: 'string' },
  cap: { type: 'string' },
  cpu: { type: 'boolean', default: false },
  profile: { type: 'boolean', default: false },
  write: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
} as const;

export interface Command {
  suites: readonly SuiteName[];
  settings: Settings;
  /** The options that bear on the figures, as they are shown beside them. */
  options: string[];
  write: boolean;
  help: boolean;
}

function chosen<Name extends string>(kind: string, names: string[], known: readonly Name[]): readonly Name[] {
  const unknown = names.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) {
    throw new UsageError(`There is no ${kind} named "${unknown}". Choose from: ${known.join(', ')}`);
  }
  return names.length ? known.filter((name) => names.includes(name)) : known;
}

export function readCommand(args: string[]): Command {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { answers, shapes, cpu, profile, write, help } = values;
  const only = values.only?.toLowerCase().split(',');
  const cap = Number(values.cap ?? DEFAULT_CAP);
  if (!(cap > 0 && cap < Infinity)) throw new UsageError(`--cap takes a number of seconds, not "${values.cap}"`);
  if (write && (only || shapes || profile)) {
    throw new UsageError('--write publishes whole suites, so it does not go with --only, --shapes or --profile');
  }
  return {
    suites: chosen('suite', positionals, SUITE_NAMES),
    settings: {
      // pnpm runs a script in the root, and tells it where the command was typed.
      answers: answers ? readAnswers(resolve(process.env.INIT_CWD ?? '', answers)) : sampleAnswers(),
      shapes: chosen('shape', shapes?.split(',') ?? [], SHAPES),
      includes: (name) => only?.some((part) => name.toLowerCase().includes(part)) ?? true,
      cap: cap * 1000,
      cpu,
      profile,
    },
    options: [
      ...(answers ? ['--answers', basename(answers)] : []),
      ...(cap === DEFAULT_CAP ? [] : ['--cap', String(cap)]),
      ...(cpu ? ['--cpu'] : []),
    ],
    write,
    help,
  };
}
