// The chat's whole back end, as a service worker.
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { LanguageModelV4 } from '@ai-sdk/provider';
import { withoutTools } from '@rillmark/backend/models';
import { replayAgent, replayModel, slowReplayModel } from '@rillmark/backend/replay';
import { chatTools } from '@rillmark/backend/tools';
import { createSWHandler } from '@rillmark/chat-server/service-worker';
import { type Endpoint, modelKeyOf } from '../endpoint/endpoint.ts';
import { post } from '../endpoint/request.ts';
import { loadEndpoint } from '../endpoint/storage.ts';
import { modelsPathOf, prefixOf } from './paths.ts';

/** TypeScript's library for workers cannot be loaded beside that for pages. */
declare const self: {
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(response: Promise<Response>): void }) => void,
  ): void;
};

/** Read for each request, so a forgotten key is gone at once. A replay model is the default, which costs nothing. */
async function models(): Promise<Record<string, LanguageModelV4>> {
  const { endpoint } = await loadEndpoint();
  const replays = [replayModel, slowReplayModel, replayAgent].map((model) => [model.modelId, model]);
  return { ...Object.fromEntries(replays), ...(endpoint && { [modelKeyOf(endpoint)]: ownModel(endpoint) }) };
}

function ownModel(endpoint: Endpoint): LanguageModelV4 {
  const provider = createOpenAICompatible({
    name: 'endpoint',
    baseURL: endpoint.address,
    fetch: (_url, init) => post(endpoint, init),
  });
  // Some models refuse any request that has tools in it.
  return withoutTools(provider.chatModel(endpoint.model));
}

const { origin, pathname } = new URL(self.registration.scope);

// So that a new page does not go on talking to an old worker.
self.skipWaiting();

// Before the kit's listener, which takes all else under the prefix.
self.addEventListener('fetch', (event) => {
  if (event.request.url !== origin + modelsPathOf(pathname)) return;
  event.respondWith(models().then((all) => Response.json(Object.keys(all))));
});

createSWHandler({
  models,
  prefix: prefixOf(pathname),
  toolsets: { samples: chatTools },
});
