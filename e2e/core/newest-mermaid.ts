import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build } from 'esbuild';

const pathOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The harness with one message, in the DOM renderer. */
const SCRIPT = `
  import { mount } from '@rillmark/core/dom';
  import { Harness } from '@rillmark/harness';

  const harness = new Harness(new URLSearchParams(location.search).get('state'));
  const view = mount(document.querySelector('article'), harness.state.messages[0].props);
  harness.subscribe(() => view.update(harness.state.messages[0].props));
  harness.expose();
`;

const HTML = `<!doctype html>
  <meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="/styles.css">
  <article data-message="0"></article><script type="module" src="/stdin.js"></script>`;

let bundle: Promise<Map<string, string>> | undefined;

async function buildFiles(): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    stdin: { contents: SCRIPT, resolveDir: pathOf('..') },
    absWorkingDir: pathOf('../../packages/mermaid'),
    alias: { mermaid: 'mermaid-13' },
    // Shiki's hundreds of grammars would take most of the time.
    external: ['shiki/*'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '/',
    write: false,
  });
  return new Map([
    ['/harness', HTML],
    ['/styles.css', await readFile(pathOf('../../packages/core/dist/styles.css'), 'utf8')],
    ...outputFiles.map(({ path, text }) => [path, text] as const),
  ]);
}

/** The apps have the oldest major of Mermaid that the plugin takes. This puts a page with the newest at /harness. */
export async function serveNewestMermaid(page: Page): Promise<void> {
  bundle ??= buildFiles();
  const files = await bundle;
  await page.route(
    ({ pathname }) => files.has(pathname),
    (route) => {
      const { pathname } = new URL(route.request().url());
      const contentType = `text/${{ js: 'javascript', css: 'css' }[pathname.split('.').pop() as string] ?? 'html'}`;
      return route.fulfill({ contentType, body: files.get(pathname) });
    },
  );
}
