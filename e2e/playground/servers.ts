import { once } from 'node:events';
import { createServer, get, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** A static host that has the build in one folder, and nothing else. */
export async function startHost(baseURL: string) {
  const folder = '/some/folder';
  const asked: string[] = [];
  const { origin, close } = await listen(({ url = '' }, response) => {
    asked.push(url);
    if (!url.startsWith(`${folder}/`)) return void response.writeHead(404).end();
    get(baseURL + url.slice(folder.length), (file) =>
      file.pipe(response.writeHead(file.statusCode ?? 500, file.headers)),
    );
  });
  return { address: `${origin}${folder}/`, asked, close };
}

/** A mock of an OpenAI-compatible API at /v1. Under /private, it allows no other origin. */
export async function startProvider(key: string) {
  const state = { key, bodies: [] as object[], finishes: true };
  const { origin, close } = await listen(async (request, response) => {
    const { method, url = '', headers } = request;
    if (!url.startsWith('/private')) {
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader('access-control-allow-headers', 'authorization, content-type');
    }
    if (method !== 'POST') return void response.end();
    if (url !== '/v1/chat/completions') return void response.writeHead(404).end();
    if (headers.authorization !== `Bearer ${state.key}`) {
      return void response.writeHead(401).end(JSON.stringify({ error: { message: `Not ${headers.authorization}` } }));
    }
    state.bodies.push((await json(request)) as object);
    const choices = [
      { index: 0, delta: { content: 'From **your** model' }, finish_reason: state.finishes ? 'stop' : null },
    ];
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.write(`data: ${JSON.stringify({ choices })}\n\n`);
    if (state.finishes) response.end('data: [DONE]\n\n');
  });
  return Object.assign(state, { origin, close });
}
