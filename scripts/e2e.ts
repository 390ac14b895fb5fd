import { ensureChromium } from './chromium.ts';
import { run } from './run.ts';

ensureChromium();
run('playwright', ['test', ...process.argv.slice(2)]);
