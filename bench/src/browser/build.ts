import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import { build } from 'vite';

const PAGE = fileURLToPath(new URL('../../page', import.meta.url));

/** What the peers load only on demand, for features that no suite uses. */
const OPTIONAL_PACKAGES = /^(mermaid|katex|stream-diffs|vue-i18n|@antv\/|@terrastruct\/)/;

const folders = new Map<string, string>();

export function slugOf(name: string): string {
  return name.toLowerCase().replace(/\W+/g, '-');
}

/** Builds the page for one contender, as for production, and gives its folder. */
export async function buildPage(name: string, isReadable: boolean): Promise<string> {
  const built = folders.get(name);
  if (built) return built;
  const outDir = `${PAGE}/../dist/pages/${slugOf(name)}`;
  await build({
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
      minify: !isReadable,
      reportCompressedSize: false,
      rolldownOptions: { external: (id) => OPTIONAL_PACKAGES.test(id) },
    },
  });
  folders.set(name, outDir);
  return outDir;
}
