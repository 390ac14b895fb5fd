import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The fields of a package.json that these checks read. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, string | { default: string }>;
  types?: string;
  typesVersions?: Record<string, Record<string, string[]>>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

export const ROOT: string = join(import.meta.dirname, '../..');

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The published packages. `short` is the name without its scope. */
export const PACKAGES = globSync('packages/*/package.json', { cwd: ROOT })
  .map((file) => join(ROOT, dirname(file)))
  .sort()
  .map((folder) => ({ folder, short: basename(folder), manifest: manifestOf(folder) }));

/** Everything that can be imported, such as `@rillmark/core/view` and `@rillmark/core/styles.css`. */
export const SPECIFIERS: string[] = PACKAGES.flatMap(({ manifest }) =>
  Object.keys(manifest.exports)
    .filter((path) => path !== './package.json')
    .map((path) => manifest.name + path.slice(1)),
);

/** The specifiers that are code. */
export const ENTRIES: string[] = SPECIFIERS.filter((specifier) => !specifier.endsWith('.css'));

/** The Markdown files of the manual, from the root. */
export const PAGES: string[] = globSync(['*.md', 'docs/**/*.md', 'packages/*/README.md'], { cwd: ROOT });
