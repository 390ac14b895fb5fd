import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import { build, type InlineConfig, mergeConfig } from 'vite';

const PAGE = fileURLToPath(new URL('../../page', import.meta.url));

/** What the peers load only on demand, for features that no suite uses. */
const OPTIONAL_PACKAGES = /^(mermaid|katex|stream-diffs|vue-i18n|@antv\/|@terrastruct\/)/;

const built = new Set<string>();

export function slugOf(name: string): string {
  return name.toLowerCase().replace('@', '').replace(/\W+/g, '-');
}

async function buildOnce(name: string, kind: 'pages' | 'servers', config: InlineConfig): Promise<string> {
  const outDir = `${PAGE}/../dist/${kind}/${slugOf(name)}`;
  if (built.has(outDir)) return outDir;
  const shared: InlineConfig = {
    root: PAGE,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: false }), tailwind()],
    resolve: {
      alias: { '#contender': `${PAGE}/contenders/${slugOf(name)}.ts` },
      dedupe: ['react', 'react-dom', 'vue', 'svelte', 'solid-js', '@solidjs/web'],
    },
    build: {
      outDir,
      emptyOutDir: true,
      reportCompressedSize: false,
      rolldownOptions: { external: (id) => OPTIONAL_PACKAGES.test(id) },
    },
  };
  await build(mergeConfig(shared, config));
  built.add(outDir);
  return outDir;
}

/** Builds the page for one contender, as for production, and gives its folder. */
export function buildPage(name: string, isReadable: boolean): Promise<string> {
  return buildOnce(name, 'pages', { build: { minify: !isReadable } });
}

/** Builds the page that holds every chat hook, as for production, and gives its folder. */
export function buildHooksPage(isReadable: boolean): Promise<string> {
  return buildOnce('hooks', 'pages', { root: `${PAGE}/hooks`, build: { minify: !isReadable } });
}

/** Builds page/server.ts for one contender, as for production, and gives its file. */
export async function buildServer(name: string): Promise<string> {
  const folder = await buildOnce(name, 'servers', {
    define: { 'process.env.NODE_ENV': '"production"' },
    ssr: { noExternal: true },
    build: { ssr: 'server.ts' },
  });
  return `${folder}/server.js`;
}
