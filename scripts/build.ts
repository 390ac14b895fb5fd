import { availableParallelism } from 'node:os';
import { run } from './run.ts';

run('turbo', ['run', 'build', `--concurrency=${availableParallelism()}`, ...process.argv.slice(2)]);
