import type { LanguageModelV4 } from '@ai-sdk/provider';
import { anonymous, createStreamHandler, defineModels, type StreamHandler } from '@rillmark/chat-server';
import { writer } from './agent.ts';
import { endpointModels, withoutTools } from './models.ts';
import { replayAgent, replayModel, slowReplayModel } from './replay-model.ts';
import { conversationStore, runStore } from './stores.ts';
import { chatTools } from './tools.ts';

/** A function, because the models depend on the server's environment and not the build's. */
function models(): Record<string, LanguageModelV4> {
  const own = process.env.CHAT_TOOLS === 'off' ? endpointModels().map(withoutTools) : endpointModels();
  const all = [...own, replayModel, slowReplayModel, replayAgent];
  return defineModels(Object.fromEntries(all.map((model) => [model.modelId, model])));
}

export const handler: StreamHandler = createStreamHandler({
  models,
  authorize: anonymous(),
  toolsets: { samples: chatTools },
  agents: { writer },
  store: runStore,
  conversation: conversationStore,
});

/** The route that fills a page's model picker. */
export function listModelKeys(): Response {
  return Response.json(Object.keys(models()));
}
