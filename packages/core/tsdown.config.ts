import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };

const published = new Set([...Object.values(manifest.exports), ...Object.values(manifest.imports['#entities'])]);

// dist/ mirrors src/, so the manifest is the only list of entries.
const sources = [...published]
  .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'))
  .filter(existsSync);

export default defineConfig({
  entry: sources.filter((file) => file.endsWith('.ts')),
  copy: sources.filter((file) => file.endsWith('.css')),
  root: 'src',
  platform: 'neutral',
  unbundle: true,
  dts: true,
  // The user's bundler or runtime chooses the entity table.
  deps: { neverBundle: ['#entities'] },
});
