import { join } from 'node:path';
import { run } from '../../scripts/run.ts';
import { UsageError } from './answers.ts';
import { closeBrowser } from './browser/tab.ts';
import { HELP, readCommand, type SuiteName } from './command.ts';
import { describeMachine } from './machine.ts';
import type { Grid } from './report/grid.ts';
import { alignedTable } from './report/markdown.ts';
import { publish } from './report/page.ts';
import { progress, type Settings } from './settings.ts';
import { browser } from './suites/browser.ts';
import { correctness } from './suites/correctness.ts';
import { cost } from './suites/cost.ts';
import { delivery } from './suites/delivery.ts';
import { expiry } from './suites/expiry.ts';
import { heap } from './suites/heap.ts';
import { history } from './suites/history.ts';
import { hooks } from './suites/hooks.ts';
import { memory } from './suites/memory.ts';
import { reply } from './suites/reply.ts';
import { server } from './suites/server.ts';
import { shiki } from './suites/shiki.ts';
import { size } from './suites/size.ts';
import { stream } from './suites/stream.ts';
import { whole } from './suites/whole.ts';

const ROOT = join(import.meta.dirname, '../..');

const SUITES: Record<SuiteName, (settings: Settings) => Grid[] | Promise<Grid[]>> = {
  history,
  browser,
  reply,
  server,
  stream,
  whole,
  memory,
  shiki,
  heap,
  correctness,
  size,
  delivery,
  cost,
  expiry,
  hooks,
};

function fail(error: Error & { code?: string }): void {
  console.error(error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS') ? error.message : error);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const { suites, settings, options, write, help } = readCommand(process.argv.slice(2));
  if (help) return console.log(HELP);

  async function runSuite(name: SuiteName): Promise<void> {
    const start = performance.now();
    const grids = await Promise.resolve(SUITES[name](settings)).finally(closeBrowser);
    progress('');
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(`\n## ${name} (${seconds} s)\n\n${grids.map(alignedTable).join('\n\n')}`);
    if (write) publish(ROOT, name, { grids, options, machine: describeMachine() });
  }

  run('turbo', ['run', 'build', '--filter=@rillmark/bench^...', '--output-logs=errors-only']);
  // A suite that fails costs none of the others.
  for (const name of suites) await runSuite(name).catch(fail);
}

main().catch(fail);
