import { existsSync } from 'node:fs';
import { run } from './run.ts';

const APPS = ['playground', 'react', 'vue', 'svelte', 'solid'].filter((name) =>
  existsSync(`apps/${name}/package.json`),
);
const app = process.argv[2] ?? APPS[0];
if (!APPS.includes(app)) {
  console.error(`There is no app named "${app}". Choose one of: ${APPS.join(', ')}`);
  process.exit(1);
}

const { PORT = '3000', HOST = '127.0.0.1' } = process.env;
run('turbo', ['run', 'build', `--filter=./apps/${app}`, '--output-logs=errors-only']);
const path = app === 'playground' ? '' : '/chat';
console.log(`\nRillmark (${app}): http://${HOST}:${PORT}${path}\n`);
run('pnpm', ['--dir', `apps/${app}`, 'run', 'serve'], { PORT, HOST });
