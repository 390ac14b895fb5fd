// What the builds of several packages share. They run in the package's folder.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Rolldown, TsdownPlugin, UserConfig } from 'tsdown';

const ROOT = join(import.meta.dirname, '..');
const BROWSER_ENTITIES = join(ROOT, 'packages/core/src/text/entities/browser.ts');
const INLINE = '?inline';
const LICENCE_FILE = /^(licen[cs]e|notice)(-\w+)?(\.(md|txt))?$/i;

const read = (file: string): string => readFileSync(file, 'utf8');

/** A stylesheet with all that it imports, as one text. */
export function joinedStyles(file: string): string {
  return read(file).replace(/@import "(.+)";/g, (_, path: string) => joinedStyles(createRequire(file).resolve(path)));
}

/** Makes `import css from './styles.css?inline'` a module that holds the text, so that users need no loader for it. */
export const inlineCss: TsdownPlugin = {
  name: 'inline-css',
  resolveId: {
    filter: { id: /\.css\?inline$/ },
    handler: (id, importer = '') => `${resolve(dirname(importer), id.slice(0, -INLINE.length))}.js`,
  },
  load: {
    filter: { id: /\/src\/.*\.css\.js$/ },
    handler(id: string): string {
      const css = joinedStyles(id.slice(0, -'.js'.length)).replace(/\/\*[\s\S]*?\*\//g, '');
      return `export default ${JSON.stringify(css.replace(/\s+/g, ' '))};`;
    },
  },
};

/** Resolves one specifier as another. An `alias` would lose to `paths` in tsconfig.json, and pass other plugins by. */
export function redirect(from: string, to: string): TsdownPlugin {
  return {
    name: from,
    resolveId: {
      filter: { id: new RegExp(`^${from}$`) },
      handler() {
        return this.resolve(to);
      },
    },
  };
}

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(read(join(folder, 'package.json')));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (!files.length && !license) throw new Error(`${name} is bundled, and names no licence`);
  const text = files.map((file) => read(join(folder, file)).trim()).join('\n\n');
  return `${name} ${version}: ${text || license}`;
}

/** A bundled file is copied away from its package, so it carries the licences of all that it holds. */
export function licences({ moduleIds }: Rolldown.RenderedChunk): string {
  const folders = moduleIds
    .filter(existsSync)
    .map((id) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? ROOT);
  const texts = [...new Set(folders)].map(licenceOf);
  return texts.length ? `/*!\n${texts.join('\n\n').replaceAll('*/', '* /')}\n*/` : '';
}

/** Builds an entry into dist/standalone/ with all that it imports, for a page that has no bundler. */
export function standalone(
  name: string,
  entry: string,
  { splits = true, plugins = [] as TsdownPlugin[] } = {},
): UserConfig {
  return {
    entry: { [name]: entry },
    outDir: 'dist/standalone',
    platform: 'browser',
    dts: false,
    minify: true,
    report: false,
    logLevel: 'warn',
    // A page can ask its DOM for rare entities.
    plugins: [inlineCss, redirect('#entities', BROWSER_ENTITIES), ...plugins],
    deps: { alwaysBundle: () => true, onlyBundle: false },
    outputOptions: {
      codeSplitting: splits,
      chunkFileNames: 'chunks/[name]-[hash].js',
      postBanner: licences,
      comments: { annotation: false, jsdoc: false },
    },
  };
}
