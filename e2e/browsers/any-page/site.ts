import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Serves the built packages as they are, at /core/ and so on, and `react-app.ts` as a bundler builds it, at /app/. */
export interface Site {
  origin: string;
  /** What / answers. */
  page: string;
  /** The paths that were asked for. */
  asked: string[];
  /** The responses to /answer, which a test writes. */
  answers: ServerResponse[];
  close(): void;
}

const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css' };

let bundling: Promise<Map<string, Uint8Array>> | undefined;

async function bundle(): Promise<Map<string, Uint8Array>> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('react-app.ts', import.meta.url))],
    // No `paths`, so that it takes the packages' builds.
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
    logLevel: 'error',
    outdir: '/app',
    write: false,
  });
  return new Map(outputFiles.map(({ path, contents }) => [path, contents]));
}

async function fileAt(path: string): Promise<Uint8Array | undefined> {
  if (!path.startsWith('/app/')) {
    const file = new URL(`../../../packages${path.replace(/^\/\w+/, '$&/dist')}`, import.meta.url);
    return readFile(file).catch(() => undefined);
  }
  bundling ??= bundle();
  return (await bundling).get(path);
}

export async function startSite(): Promise<Site> {
  const server = createServer(async (request, response) => {
    const { pathname: path } = new URL(request.url as string, site.origin);
    site.asked.push(path);
    if (path === '/answer') return site.answers.push(response.setHeader('content-type', 'text/event-stream'));
    const body = path === '/' ? site.page : await fileAt(path);
    const type = TYPES[extname(path)] ?? 'text/html';
    return response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const site: Site = { origin, page: '', asked: [], answers: [], close: () => server.close().closeAllConnections() };
  return site;
}
