import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { defineModels, ServerAgent } from '@rillmark/chat-server';
import { createSWHandler } from '@rillmark/chat-server/service-worker';

const settings = new URLSearchParams(location.search);
const provider = createOpenAICompatible({ name: 'puppet', baseURL: `${location.origin}/v1` });

createSWHandler({
  models: async () => defineModels({ puppet: provider('puppet') }),
  agents: { brewer: new ServerAgent().addNode('brew', { requireApproval: true }).addEdge('__start__', 'brew') },
  prefix: 'api/chat',
  attachments: { types: ['text/*', 'image/*'] },
  limits: { leaseMs: Number(settings.get('leaseMs') ?? 10_000) },
});

if (settings.has('skipWaiting')) self.skipWaiting();
// Shows a test which messages the pages send.
const messages = new BroadcastChannel('worker-messages');
addEventListener('message', ({ data }) => messages.postMessage(data));
