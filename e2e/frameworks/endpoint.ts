import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { AppServer } from './app-server.ts';
import { temporaryStores } from './stores.ts';

/** What the mock calls every conversation. */
export const TITLE = 'A fitting title';

/** A request to the mock, which the test answers step by step. */
export interface Completion {
  body: { model: string; messages: { role: string; content: string }[]; tools?: unknown[] };
  authorization: string | undefined;
  response: ServerResponse;
  send(delta: object, finishReason?: string): void;
}

export type Endpoint = Awaited<ReturnType<typeof startEndpoint>>;

/** Starts a mock of an OpenAI-compatible endpoint, and a second copy of an app that talks to it. */
export async function startEndpoint(name: string, env: Record<string, string> = {}) {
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
    const [{ role, content }] = completion.body.messages;
    const system = role === 'system' ? content : '';
    if (system.startsWith('Write a title')) completion.send({ content: TITLE }, 'stop');
    else if (!system.startsWith('Continue the text')) mock.emit('answer', completion);
    // Any pause in typing asks for a suggestion. There is none, unless a test waits for the request.
    else if (!mock.emit('suggestion', completion)) completion.send({ content: '' }, 'stop');
  });
  await once(mock.listen(0, '127.0.0.1'), 'listening');
  const { port } = mock.address() as AddressInfo;

  const app = new AppServer(name, {
    ...temporaryStores(`${name}-${port}`),
    CHAT_BASE_URL: `http://127.0.0.1:${port}/v1`,
    CHAT_API_KEY: 'test-key',
    CHAT_MODELS: 'small, large',
    ...env,
  });
  await app.start();

  return {
    app,
    origin: app.origin,
    /** The request that the app makes because of `action`. */
    async after(action: () => unknown, kind: 'answer' | 'suggestion' = 'answer'): Promise<Completion> {
      const [[completion]] = await Promise.all([once(mock, kind), action()]);
      return completion;
    },
    async stop(): Promise<void> {
      await app.kill();
      mock.closeAllConnections();
      mock.close();
    },
  };
}
