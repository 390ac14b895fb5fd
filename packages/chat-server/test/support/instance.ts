import { createServer } from 'node:http';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { anonymous, createStreamHandler, defineModels, ServerAgent } from '@rillmark/chat-server';
import { toNodeListener } from '@rillmark/chat-server/node';
import { RedisStreamStore } from '@rillmark/chat-server/redis';
import { PostgresConversationStore, SqliteConversationStore } from '@rillmark/chat-server/sql';

const { provider, redis, sqlite, postgres, port = 0, limits, isAnonymous } = JSON.parse(process.argv[2]);

async function openConversations() {
  if (sqlite) return new SqliteConversationStore({ path: sqlite });
  if (!postgres) return undefined;
  const { Pool } = await import('pg');
  return new PostgresConversationStore({ pool: new Pool({ connectionString: postgres }) });
}

const handler = createStreamHandler({
  models: defineModels({ main: createOpenAICompatible({ name: 'mock', baseURL: provider }).chatModel('main') }),
  authorize: isAnonymous ? anonymous() : (request) => request.headers.get('x-user') ?? 'ada',
  agents: {
    // The provider knows a call by its last message, which for a first node is the user's own.
    careful: new ServerAgent().addNode('act', { requireApproval: true }).addEdge('__start__', 'act'),
  },
  store: redis && new RedisStreamStore({ url: redis }),
  conversation: await openConversations(),
  limits,
  onError() {},
});

const server = createServer(toNodeListener(handler)).listen(port, '127.0.0.1', () =>
  process.send(server.address().port),
);

process.on('disconnect', () => process.exit());
process.on('message', () => {
  // The second collection waits for the buffers of the first to be freed.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
