import { createServer } from 'node:http';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { anonymous, createStreamHandler, defineModels } from '@rillmark/chat-server';
import { toNodeListener } from '@rillmark/chat-server/node';
import { RedisStreamStore } from '@rillmark/chat-server/redis';

const { provider, redis, limits, isAnonymous } = JSON.parse(process.argv[2]);

const handler = createStreamHandler({
  models: defineModels({ main: createOpenAICompatible({ name: 'mock', baseURL: provider }).chatModel('main') }),
  authorize: isAnonymous ? anonymous() : (request) => request.headers.get('x-user') ?? 'ada',
  store: redis && new RedisStreamStore({ url: redis }),
  limits,
  onError() {},
});

const server = createServer(toNodeListener(handler)).listen(0, '127.0.0.1', () => process.send(server.address().port));

process.on('disconnect', () => process.exit());
process.on('message', () => {
  // The second collection waits for the buffers of the first to be freed.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
