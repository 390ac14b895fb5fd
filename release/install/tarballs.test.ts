import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { build, type Rolldown } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { majorOf, NODE, Project } from '../support/project.ts';
import { CHAT_PEERS, FRAMEWORKS, testFrameworks, testOtherEntries } from '../support/renders.ts';
import { pack } from '../support/tarballs.ts';
import { testTypes } from '../support/types.ts';
import { ENTRIES, PACKAGES, ROOT } from '../support/workspace.ts';

const newest = new Project();
const oldest = new Project();
const tarball = (short: string): string => join(newest.folder, `${short}.tgz`);

function install(project: Project, shorts: string[], peers: string[]): void {
  project.install([...shorts.map(tarball), ...peers]);
}

beforeAll(() => {
  for (const { short } of PACKAGES) pack(short, newest);
  install(
    newest,
    PACKAGES.map(({ short }) => short),
    [...FRAMEWORKS, ...CHAT_PEERS],
  );
});

afterAll(() => {
  newest.remove();
  oldest.remove();
});

describe.each(PACKAGES)('$manifest.name', ({ short, manifest }) => {
  const folder = join(newest.folder, 'node_modules', manifest.name);
  const bytes = (): Uint8Array<ArrayBuffer> => new Uint8Array(readFileSync(tarball(short)));
  const builtFilesWith = (pattern: RegExp): string[] => {
    const files = globSync('dist/**/*.{js,svelte}', { cwd: folder });
    expect(files).not.toEqual([]);
    return files.filter((file) => pattern.test(readFileSync(join(folder, file), 'utf8')));
  };

  test('holds the build, a README and the licence, and nothing else', () => {
    const names = globSync('*', { cwd: folder }).filter((name) => name !== 'bin' && name !== 'node_modules');
    expect(names.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(readFileSync(join(folder, 'LICENSE'))).toEqual(readFileSync(join(ROOT, 'LICENSE')));
  });

  test('passes publint', async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: 'warning' });
    expect(messages).toEqual([]);
  });

  test('passes are-the-types-wrong, as an ES module', async () => {
    const result = await checkPackage(createPackageFromTarballData(bytes()), { excludeEntrypoints: [/\.css$/] });
    if (!result.types) throw new Error('The package has no types');
    const problems = result.problems.filter((problem) => {
      if ('resolutionKind' in problem) return ['node10', 'node16-esm', 'bundler'].includes(problem.resolutionKind);
      // Only a bundler can import a .svelte file.
      return !('resolutionOption' in problem && short === 'svelte' && problem.resolutionOption !== 'bundler');
    });
    expect(problems).toEqual([]);
  });

  test('has no regex look-behind, which Safari before 16.4 cannot parse', () => {
    // These chunks are Shiki and Mermaid as they are published. Our code in them is also in dist/ on its own.
    const isLibrary = (file: string): boolean => /^(shiki|mermaid)$/.test(short) && file.includes('standalone/chunks');
    expect(builtFilesWith(/\(\?<[=!]/).filter((file) => !isLibrary(file))).toEqual([]);
  });

  test.skipIf(short === 'terminal')('imports nothing from Node', () => {
    expect(builtFilesWith(/(?:from|import|require)\s*\(?["']node:/)).toEqual([]);
    // That store asks the process for its modules on first use, which no bundler follows.
    expect(builtFilesWith(/["']node:/)).toEqual(short === 'chat-server' ? ['dist/sql/sqlite-driver.js'] : []);
  });
});

describe(`with current frameworks, on Node ${majorOf(NODE)}`, () => {
  testFrameworks(newest);
  testOtherEntries(newest);
  testTypes(newest);

  test.each([
    ['@rillmark/react/streamdown', true],
    ['@rillmark/react', false],
  ])('a bundle of %s holds the stylesheet and the stand-in: %s', async (entry, holds) => {
    newest.write('bundled.js', `import * as all from '${entry}';\nconsole.log(all);`);
    const input = join(newest.folder, 'bundled.js');
    const settings = { write: false, rolldownOptions: { input } };
    const built = await build({ root: newest.folder, configFile: false, logLevel: 'error', build: settings });
    const files = JSON.stringify((built as Rolldown.RolldownOutput).output.map((file) => file.code ?? file.source));
    expect([files.includes('--rm-accent:'), files.includes('isAnimating')]).toEqual([holds, holds]);
  });

  // Bundlers for these runtimes set `browser` as well. Without a DOM, only the full table knows `&Dcaron;`.
  test.each(['node', 'worker', 'workerd', 'edge-light', 'deno', 'react-native', 'browser'])(
    'imports core without touching the DOM under the condition %s',
    (condition) => {
      const flags = condition === 'node' ? [] : [`--conditions=${condition}`, '--conditions=browser'];
      const entries = ENTRIES.filter((entry) => entry.startsWith('@rillmark/core'))
        // This entry would bring the table where the condition fails to.
        .filter((entry) => condition === 'browser' || entry !== '@rillmark/core/entities');
      const result = JSON.parse(newest.run(NODE, [...flags, 'import-without-dom.js', ...entries]));
      expect(result).toEqual({ touched: [], html: expect.stringContaining('>Ď &amp;</p>') });
    },
  );
});

describe('with the oldest frameworks that the packages accept', () => {
  const adapters = ['react', 'vue', 'svelte', 'solid'];

  function oldestOf(name: string): string | undefined {
    const range = PACKAGES.map(({ manifest }) => manifest.peerDependencies?.[name]).find(Boolean);
    return range?.match(/[\d.]+/)?.[0];
  }

  beforeAll(() => {
    const peers = ['react', 'vue', 'svelte', 'solid-js'].map((name) => `${name}@${oldestOf(name)}`);
    install(oldest, ['core', ...adapters], [...peers, `react-dom@${oldestOf('react')}`]);
  });

  testFrameworks(oldest, ['react', 'vue', 'svelte', 'solid-1']);

  // The adapter calls an override as Svelte's compiled code does, which a version could change.
  test('streams into the overrides of Svelte', () => {
    const html = oldest.run(process.execPath, [
      '--conditions=browser',
      'svelte-in-dom.js',
      import.meta.resolve('jsdom'),
    ]);
    expect(html).toBe('Boil <mark>the water</mark> for <mark>tea</mark>\n');
  });
});
