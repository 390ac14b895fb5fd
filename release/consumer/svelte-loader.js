import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

/** Compiles components as they are imported, which in an app is the bundler's job. */
export function load(url, context, next) {
  if (!url.endsWith('.svelte')) return next(url, context);
  const { js } = compile(readFileSync(new URL(url), 'utf8'), { generate: 'server' });
  return { format: 'module', source: js.code, shortCircuit: true };
}
