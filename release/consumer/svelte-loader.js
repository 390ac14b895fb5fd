import { readFileSync } from 'node:fs';
import { compile, compileModule } from 'svelte/compiler';

/** Compiles components as they are imported, which in an app is the bundler's job. */
export function load(url, context, next) {
  if (!/\.svelte(\.js)?$/.test(url)) return next(url, context);
  const generate = process.execArgv.includes('--conditions=browser') ? 'client' : 'server';
  const { js } = (url.endsWith('.js') ? compileModule : compile)(readFileSync(new URL(url), 'utf8'), { generate });
  return { format: 'module', source: js.code, shortCircuit: true };
}
