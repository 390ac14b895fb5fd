import { once } from 'node:events';
import { createServer } from 'node:http';
import { Chat, Stream } from '@rillmark/chat';
import { serviceWorkerFetch } from '@rillmark/chat/service-worker';
import { anonymous, createStreamHandler, defineModels } from '@rillmark/chat-server';
import { toNodeListener } from '@rillmark/chat-server/node';
import { RedisStreamStore } from '@rillmark/chat-server/redis';
import { IDBStreamStore } from '@rillmark/chat-server/service-worker';
import { SqliteConversationStore } from '@rillmark/chat-server/sql';
import { MockLanguageModelV4 } from 'ai/test';

const parts = [
  { type: 'text-start', id: 't' },
  { type: 'text-delta', id: 't', delta: 'Boil the water' },
  { type: 'finish', finishReason: { unified: 'stop' }, usage: { inputTokens: {}, outputTokens: {} } },
];
const models = defineModels({
  mock: new MockLanguageModelV4({ doStream: async () => ({ stream: ReadableStream.from(parts) }) }),
});
const conversation = new SqliteConversationStore({ path: 'data/chat.sqlite' });
const server = createServer(toNodeListener(createStreamHandler({ models, conversation, authorize: anonymous() })));
await once(server.listen(0, '127.0.0.1'), 'listening');

const endpoint = `http://127.0.0.1:${server.address().port}/api/chat`;
const [first, second] = [new Stream({ endpoint }), new Stream({ endpoint })];
await first.send('Tea?');
await second.resume(first.runId);
const chat = new Chat({ endpoint });
await chat.send(second.text);
const reloaded = new Chat({ endpoint, id: chat.id });
await reloaded.load();
process.stdout.write(reloaded.messages.map(({ content }) => content).join(', '));

// Neither a store that is not used yet nor a run that has not expired keeps the process alive.
new RedisStreamStore();
// A server that renders the page may load these too.
new IDBStreamStore();
serviceWorkerFetch(undefined);
server.close().closeAllConnections();
