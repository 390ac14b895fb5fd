import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type TsdownPlugin } from 'tsdown';
import { inlineCss, joinedStyles, licences, standalone } from '../../scripts/bundling.ts';
import manifest from './package.json' with { type: 'json' };

const published = new Set([...Object.values(manifest.exports), ...Object.values(manifest.imports['#entities'])]);

// dist/ mirrors src/, so the manifest is the only list of entries.
const sources = [...published]
  .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'))
  .filter(existsSync);

const STANDALONE = 'src/entries/standalone.ts';
const BUNDLED = ['character-entities', 'eventsource-parser'];

const read = (file: string): string => readFileSync(file, 'utf8');

function asset(fileName: string, source: () => string): TsdownPlugin {
  return {
    name: fileName,
    generateBundle(): void {
      this.emitFile({ type: 'asset', fileName, source: source() });
    },
  };
}

export default defineConfig([
  {
    entry: sources.filter((file) => file.endsWith('.ts')),
    // Each is one file, so that it also works from a `<link>` with no further requests.
    plugins: [
      inlineCss,
      ...['styles.css', 'extras.css'].map((name) => asset(name, () => joinedStyles(resolve('src', name)))),
    ],
    root: 'src',
    platform: 'neutral',
    unbundle: true,
    dts: true,
    // The user's bundler or runtime chooses the entity table.
    deps: { neverBundle: ['#entities'] },
  },
  {
    entry: STANDALONE,
    // Its types are those of the other entries, so that a program has one declaration of each.
    plugins: [asset('standalone.d.ts', () => read(STANDALONE).replace(/'\.\/(\w+)\.ts'/g, "'./entries/$1.js'"))],
    platform: 'neutral',
    dts: false,
    minify: true,
    // The full table, since a worker has no DOM to ask.
    alias: { '#entities': resolve('src/text/entities/table.ts') },
    deps: { alwaysBundle: BUNDLED, onlyBundle: BUNDLED },
    outputOptions: { codeSplitting: false, postBanner: licences },
  },
  ...['element', 'extras', 'reading'].map((name) => standalone(name, `src/entries/${name}.ts`, { splits: false })),
]);
