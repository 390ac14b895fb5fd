import { join } from 'node:path';
import { run } from '../../scripts/run.ts';
import { UsageError } from './answers.ts';
import { closeBrowser } from './browser/tab.ts';
import { HELP, readCommand, type SuiteName } from './command.ts';
import { describeMachine } from './machine.ts';
import { alignedTable } from './report/markdown.ts';
import { publish } from './report/page.ts';
import { progress } from './settings.ts';

const ROOT = join(import.meta.dirname, '../..');

function fail(error: Error & { code?: string }): void {
  console.error(error instanceof UsageError || error.code?.startsWith('ERR_PARSE_ARGS') ? error.message : error);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const { suites, settings, options, write, help } = readCommand(process.argv.slice(2));
  if (help) return console.log(HELP);

  run('turbo', ['run', 'build', '--filter=@rillmark/bench^...', '--output-logs=errors-only']);
  // Some suites import the packages, so they load only once those are built.
  const { SUITES } = await import('./suites.ts');

  async function runSuite(name: SuiteName): Promise<void> {
    const start = performance.now();
    const grids = await Promise.resolve(SUITES[name](settings)).finally(closeBrowser);
    progress('');
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(`\n## ${name} (${seconds} s)\n\n${grids.map(alignedTable).join('\n\n')}`);
    if (write) publish(ROOT, name, { grids, options, machine: describeMachine() });
  }

  // A suite that fails costs none of the others.
  for (const name of suites) await runSuite(name).catch(fail);
}

main().catch(fail);
