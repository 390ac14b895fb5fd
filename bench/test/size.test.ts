import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleSize, COMPONENTS, CONVERTERS, HOOKS, STYLESHEET } from '../src/bundles.ts';

const CORE = join(import.meta.dirname, '../../packages/core/src');

/** The source, so that a stale build cannot pass. */
const SOURCE = [
  { find: '#entities', replacement: `${CORE}/text/entities/browser.ts` },
  { find: '@rillmark/core/styles.css', replacement: `${CORE}/styles.css` },
  { find: /^@rillmark\/core$/, replacement: `${CORE}/entries/index.ts` },
  { find: /^@rillmark\/core\/([\w/]+)$/, replacement: `${CORE}/entries/$1.ts` },
  { find: /^@rillmark\/(\w+)((?:\/\w+)*)$/, replacement: `${CORE}/../../$1/src$2/index.ts` },
];

/** In kB, just above the present sizes. They only go down. */
const BUDGETS = {
  'Rillmark React': 49.2,
  'Rillmark Vue': 51.3,
  'Rillmark Svelte': 50.8,
  'Rillmark Solid': 51.4,
  'Rillmark toHtml': 40,
};
const STYLESHEET_BUDGET = 5.5;
const USE_CHAT_BUDGET = 13.2;

test.each(Object.entries(BUDGETS))('%s loads at most %d kB at first', async (name, budget) => {
  const { first } = await bundleSize({ ...COMPONENTS, ...CONVERTERS }[name], SOURCE);
  expect(first).toBeLessThanOrEqual(budget);
  // A bundle that lost the core would pass any budget.
  expect(first).toBeGreaterThan(budget / 2);
});

test(`the stylesheet is at most ${STYLESHEET_BUDGET} kB`, async () => {
  const { styles } = await bundleSize(STYLESHEET, SOURCE);
  expect(styles).toBeLessThanOrEqual(STYLESHEET_BUDGET);
  expect(styles).toBeGreaterThan(STYLESHEET_BUDGET / 2);
});

test(`useChat is at most ${USE_CHAT_BUDGET} kB`, async () => {
  const { all } = await bundleSize(HOOKS.Rillmark, SOURCE);
  expect(all).toBeLessThanOrEqual(USE_CHAT_BUDGET);
  expect(all).toBeGreaterThan(USE_CHAT_BUDGET / 2);
});

test("the chat client holds neither the AI SDK nor zod, which are found in the SDK's own hook", async () => {
  async function serverPackagesIn(source: string) {
    const { packages } = await bundleSize(source, SOURCE);
    return packages.filter((name) => /^(ai|zod|@ai-sdk\/.+)$/.test(name));
  }
  const entries = ['', '/react', '/vue', '/svelte', '/solid', '/solid/v1'];
  const client = entries.map((entry, index) => `export * as entry${index} from '@rillmark/chat${entry}';`).join('');
  expect(await serverPackagesIn(client)).toEqual([]);
  expect(await serverPackagesIn(HOOKS['AI SDK'])).toEqual(expect.arrayContaining(['ai', 'zod']));
});
