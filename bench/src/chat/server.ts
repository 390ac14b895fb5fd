// One server process. It tells its parent its port, and answers each message with what it has used.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createRequestListener } from '@remix-run/node-fetch-server';
import { createStreamHandler, MemoryStreamStore } from '@rillmark/chat-server';
import { RedisStreamStore } from '@rillmark/chat-server/redis';
import { convertToModelMessages, createUIMessageStreamResponse, streamText, toUIMessageStream } from 'ai';
import { scriptedModel } from './script.ts';

export interface ServerSettings {
  route: 'rillmark' | 'plain';
  redis?: string;
  ttlMs?: number;
}

export interface Usage {
  cpuMs: number;
  /** After a collection, if one was asked for. */
  heapBytes: number;
  /** When a model call was last told to stop. */
  abortedAt: number;
}

const { route, redis, ttlMs }: ServerSettings = JSON.parse(process.argv[2]);
let abortedAt = 0;
const model = scriptedModel(() => {
  abortedAt = Date.now();
});

const { handle } = createStreamHandler({
  models: { model },
  authorize: (request) => request.headers.get('x-user'),
  store: redis ? new RedisStreamStore({ url: redis, ttlMs }) : new MemoryStreamStore({ ttlMs }),
});

async function plain(request: Request): Promise<Response> {
  const { stream } = streamText({ model, messages: await convertToModelMessages((await request.json()).messages) });
  return createUIMessageStreamResponse({ stream: toUIMessageStream({ stream }) });
}

const server = createServer(createRequestListener(route === 'plain' ? plain : (request: Request) => handle(request)));
server.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }, () =>
  process.send?.((server.address() as AddressInfo).port),
);

process.on('disconnect', () => process.exit());
process.on('message', async (collects) => {
  const { user, system } = process.cpuUsage();
  // Finalizers run between collections, and free more.
  for (let pass = 0; collects && pass < 3; pass++) await new Promise((resolve) => setTimeout(resolve, 50, gc?.()));
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send?.({ cpuMs: (user + system) / 1000, heapBytes: heapUsed + arrayBuffers, abortedAt } satisfies Usage);
});
