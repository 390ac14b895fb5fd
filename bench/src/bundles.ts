import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { type AliasOptions, build, type Rolldown } from 'vite';

/** What an app imports to show a stream, by contender. */
export const COMPONENTS = {
  'Rillmark React': "export { StreamMarkdown } from '@rillmark/react'",
  'Rillmark Vue': "export { StreamMarkdown } from '@rillmark/vue'",
  'Rillmark Svelte': "export { StreamMarkdown } from '@rillmark/svelte'",
  'Rillmark Solid': "export { StreamMarkdown } from '@rillmark/solid'",
  'streaming-markdown': "export { default_renderer, parser, parser_end, parser_write } from 'streaming-markdown'",
  '@tanstack/markdown': `export { Markdown } from '@tanstack/markdown/react';
    export * from '@tanstack/markdown/extensions/autolinks';
    export * from '@tanstack/markdown/extensions/streaming'`,
  'markdown-to-jsx': "export { default } from 'markdown-to-jsx/react'",
  'x-markdown': "export { XMarkdown } from '@ant-design/x-markdown'; import '@ant-design/x-markdown/themes/light.css'",
  'markstream-vue': "export { default } from 'markstream-vue'; import 'markstream-vue/index.css'",
  Incremark: "export { IncremarkContent } from '@incremark/react'; import '@incremark/theme/styles.css'",
  Streamdown: "export { Streamdown } from 'streamdown/core'",
  'react-markdown': "export { default } from 'react-markdown'; export { default as gfm } from 'remark-gfm'",
};

/** What an app imports to turn Markdown into HTML. */
export const CONVERTERS = {
  'Rillmark toHtml': "export { toHtml } from '@rillmark/core'",
  'markdown-it-ts': "export { default } from 'markdown-it-ts'",
  'markdown-it': "export { default } from 'markdown-it'",
  'commonmark.js': "export { HtmlRenderer, Parser } from 'commonmark'",
};

/** What a React app imports to hold a conversation. */
export const HOOKS = {
  Rillmark: "export { useChat } from '@rillmark/chat/react'",
  'AI SDK': "export { useChat } from '@ai-sdk/react'",
};

export const STYLESHEET = "import '@rillmark/core/styles.css'";

const FRAMEWORKS = /^(react|react-dom|vue|svelte|solid-js|@solidjs\/web)(\/|$)/;
const PLUGINS = /^(shiki|@shikijs\/|mermaid|katex|stream-diffs|vue-i18n|@antv\/|@terrastruct\/)/;

/** No such file exists. Its place decides where the packages are looked for. */
const ENTRY = join(import.meta.dirname, 'entry.js');

/** In kB, minified and gzipped. */
export interface Size {
  /** The scripts that load before anything is shown. */
  first: number;
  /** Those, and the scripts that load on demand. */
  all: number;
  styles: number;
  /** The names of the installed packages that it holds code of. */
  packages: string[];
}

function kilobytes(contents: (string | Uint8Array)[]): number {
  const joined = Buffer.concat(contents.map((content) => Buffer.from(content)));
  return joined.length && gzipSync(joined, { level: 9 }).length / 1000;
}

function packagesOf(chunks: Rolldown.OutputChunk[]): string[] {
  const ids = chunks.flatMap(({ moduleIds }) => moduleIds);
  return [...new Set(ids.flatMap((id) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? []))];
}

/** The size of a module in a browser's bundle, without frameworks and plugins. */
export async function bundleSize(source: string, alias: AliasOptions = []): Promise<Size> {
  const [{ output }] = (await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias, conditions: ['module', 'browser', 'production'] },
    plugins: [
      svelte({ configFile: false, compilerOptions: { dev: false } }),
      { name: 'entry', resolveId: (id) => (id === ENTRY ? id : null), load: (id) => (id === ENTRY ? source : null) },
    ],
    build: {
      write: false,
      lib: { entry: ENTRY, formats: ['es'], cssFileName: 'styles' },
      rolldownOptions: {
        external: [FRAMEWORKS, PLUGINS],
        output: { minify: true, comments: false },
      },
    },
  })) as Rolldown.RolldownOutput[];

  const chunks = output.filter((file) => file.type === 'chunk');
  const first = new Set(chunks.filter(({ isEntry }) => isEntry));
  // A loop over a set also visits what it adds.
  for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  return {
    first: kilobytes([...first].map(({ code }) => code)),
    all: kilobytes(chunks.map(({ code }) => code)),
    styles: kilobytes(output.flatMap((file) => (file.type === 'asset' ? [file.source] : []))),
    packages: packagesOf(chunks),
  };
}
