import { existsSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import manifest from './package.json' with { type: 'json' };

const published = new Set([...Object.values(manifest.exports), ...Object.values(manifest.imports['#entities'])]);

// dist/ mirrors src/, so the manifest is the only list of entries.
const sources = [...published]
  .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'))
  .filter(existsSync);

/** One file, so that it also works from a `<link>` with no further requests. */
function joinedStyles(): string {
  const read = (file: string): string => readFileSync(`src/${file}`, 'utf8');
  return read('styles.css').replace(/@import "(.+)";/g, (_, file: string) => read(file));
}

export default defineConfig({
  entry: sources.filter((file) => file.endsWith('.ts')),
  plugins: [
    {
      name: 'stylesheet',
      generateBundle(): void {
        this.emitFile({ type: 'asset', fileName: 'styles.css', source: joinedStyles() });
      },
    },
  ],
  root: 'src',
  platform: 'neutral',
  unbundle: true,
  dts: true,
  // The user's bundler or runtime chooses the entity table.
  deps: { neverBundle: ['#entities'] },
});
