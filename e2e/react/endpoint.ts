import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** A request to the mock, which the test answers step by step. */
export interface Completion {
  body: { model: string; messages: { role: string; content: string }[]; tools?: unknown[] };
  authorization: string | undefined;
  response: ServerResponse;
  send(delta: object, finishReason?: string): void;
}

/** Starts a mock of an OpenAI-compatible endpoint, and a second copy of the app that talks to it. */
export async function startEndpoint(env: Record<string, string> = {}) {
  const mock = createServer(async (request, response) => {
    const completion: Completion = {
      body: (await json(request)) as Completion['body'],
      authorization: request.headers.authorization,
      response,
      send(delta, finishReason) {
        if (!response.headersSent) response.writeHead(200, { 'content-type': 'text/event-stream' });
        response.write(`data: ${JSON.stringify({ choices: [{ index: 0, delta, finish_reason: finishReason }] })}\n\n`);
        if (finishReason) response.end('data: [DONE]\n\n');
      },
    };
    mock.emit('completion', completion);
  });
  await once(mock.listen(0, '127.0.0.1'), 'listening');

  const cwd = fileURLToPath(new URL('../../apps/react/', import.meta.url));
  const next = createRequire(cwd).resolve('next/dist/bin/next');
  const app = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
    env: {
      ...process.env,
      CHAT_BASE_URL: `http://127.0.0.1:${(mock.address() as AddressInfo).port}/v1`,
      CHAT_API_KEY: 'test-key',
      CHAT_MODELS: 'small, large',
      ...env,
    },
  });
  const origin = await new Promise<string>((resolve, reject) => {
    app.on('exit', (code) => reject(new Error(`The app ended with code ${code}`)));
    app.stdout.on('data', (output) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(String(output));
      if (address) resolve(address[0]);
    });
  });

  return {
    origin,
    /** The request that the app makes because of `action`. */
    async after(action: () => unknown): Promise<Completion> {
      const [[completion]] = await Promise.all([once(mock, 'completion'), action()]);
      return completion;
    },
    stop(): void {
      app.kill('SIGKILL');
      mock.closeAllConnections();
      mock.close();
    },
  };
}
