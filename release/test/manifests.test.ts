import { expect, test } from 'vitest';
import changesets from '../../.changeset/config.json' with { type: 'json' };
import { manifestOf, PACKAGES, ROOT } from '../support/workspace.ts';

const root = manifestOf(ROOT);

function merged(field: 'dependencies' | 'peerDependencies'): Record<string, string> {
  const all = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
  return Object.fromEntries(all.filter(([name]) => !name.startsWith('@rillmark/')));
}

// A pattern in the group would take in the private packages, which have no version, and Changesets fails on those.
test('the packages are one fixed group, with one version', () => {
  expect(changesets.fixed).toEqual([PACKAGES.map(({ manifest }) => manifest.name)]);
  expect(new Set(PACKAGES.map(({ manifest }) => manifest.version))).toEqual(new Set([root.version]));
});

// Otherwise `changeset version` finds Biome, calls it by its package's name, which pnpm cannot run, and stops halfway.
test('Changesets runs no formatter', () => {
  expect(changesets.format).toBe(false);
});

// npm reads these fields before it runs scripts/facade.js, so they cannot be generated.
test('the root package.json has the dependencies of all packages', () => {
  expect(root.dependencies).toEqual(merged('dependencies'));
});

// An app that uses only the renderer may have any version of the chat server's peers, and npm refuses a mismatch.
test('the root package.json has the peers of all packages, each optional', () => {
  expect(root.peerDependencies).toEqual({ ...merged('peerDependencies'), ai: '*', idb: '*', redis: '*' });
  expect(Object.keys(root.peerDependencies).filter((name) => !root.peerDependenciesMeta[name]?.optional)).toEqual([]);
});

test('the renderer does not depend on the chat kit, nor its client on the AI SDK', () => {
  const needs = PACKAGES.filter(({ short }) => short !== 'chat-server').flatMap(({ manifest }) =>
    Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  );
  expect(needs.filter((name) => /^(?:@rillmark\/chat|ai$|zod$)/.test(name))).toEqual([]);
});

test('the root package.json has the exports of all packages', () => {
  const paths = PACKAGES.flatMap(({ short, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([path]) => path !== './package.json')
      .map(([path, target]) => {
        const moved = JSON.stringify(target).replaceAll('./dist/', `./dist/${short}/dist/`);
        return [`./${short}${path.slice(1)}`, JSON.parse(moved)];
      }),
  );
  const own = { '.': root.exports['./core'], './package.json': './package.json' };
  expect(root.exports).toEqual({ ...own, ...Object.fromEntries(paths) });
});

// `moduleResolution: "node"` does not read `exports`.
test.each([root, ...PACKAGES.map(({ manifest }) => manifest)])(
  '$name names the types of each entry in `types` or `typesVersions`',
  ({ exports, types, typesVersions }) => {
    const wanted = Object.entries(exports)
      .map(([path, target]) => [path.slice(2), typeof target === 'string' ? target : target.default])
      .filter(([, file]) => file.endsWith('.js'))
      .map(([path, file]) => [path, [file.replace(/\.js$/, '.d.ts')]]);
    expect({ '': [types], ...typesVersions?.['*'] }).toEqual(Object.fromEntries(wanted));
  },
);
