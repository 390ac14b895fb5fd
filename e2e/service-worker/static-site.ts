import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Provider } from './provider.ts';

/** The scripts of `site/` under /project/, on a port of their own and so with empty storage. */
export interface StaticSite {
  origin: string;
  /** By path. A test may change them. */
  files: Map<string, string>;
  /** At /v1. */
  provider: Provider;
  /** The paths that were asked for, and have no file. */
  missed: string[];
  close(): void;
}

const pathOf = (name: string): string => fileURLToPath(new URL(`site/${name}.ts`, import.meta.url));
const pageOf = (script: string): string =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/project/${script}.js"></script>`;

let bundling: Promise<[string, string][]> | undefined;

async function bundle(): Promise<[string, string][]> {
  const { outputFiles } = await build({
    entryPoints: ['page', 'stores', 'worker'].map(pathOf),
    alias: { vitest: pathOf('vitest') },
    bundle: true,
    format: 'esm',
    outdir: 'project',
    write: false,
  });
  return outputFiles.map(({ path, text }) => [`/project/${basename(path)}`, text]);
}

export async function startSite(): Promise<StaticSite> {
  bundling ??= bundle();
  const files = new Map([
    ...(await bundling),
    ['/project/', pageOf('page')],
    ['/project/stores', pageOf('stores')],
    ['/outside', pageOf('page')],
    ['/blank', '<!doctype html><link rel="icon" href="data:,">'],
  ]);
  const provider = new Provider();
  const missed: string[] = [];
  const server = createServer((request, response) => {
    const [path] = (request.url as string).split('?');
    if (path === '/v1/chat/completions') return provider.serve(request, response);
    if (!files.has(path)) missed.push(path);
    const type = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(files.has(path) ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(files.get(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, files, provider, missed, close: () => server.close().closeAllConnections() };
}
