import { fileURLToPath } from 'node:url';
import { defineProject } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** Resolves public package names to their source, so that tests need no build. Mirrors `paths` in tsconfig.base.json. */
export const sharedConfig = defineProject({
  resolve: {
    alias: [
      { find: '#entities', replacement: `${packages}/core/src/text/entities/table.ts` },
      { find: '#styles', replacement: `${packages}/react/src/streamdown/no-styles.ts` },
      { find: '@rillmark/core/styles.css', replacement: `${packages}/core/src/styles.css` },
      { find: '@rillmark/samples', replacement: `${packages}/../apps/samples/src/index.ts` },
      { find: /^@rillmark\/core$/, replacement: `${packages}/core/src/entries/index.ts` },
      { find: /^@rillmark\/core\/([\w/]+)$/, replacement: `${packages}/core/src/entries/$1.ts` },
      { find: /^@rillmark\/([\w-]+)((?:\/[\w-]+)*)$/, replacement: `${packages}/$1/src$2/index.ts` },
    ],
  },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
