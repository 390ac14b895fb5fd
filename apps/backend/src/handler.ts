import type { LanguageModelV4 } from '@ai-sdk/provider';
import { anonymous, createStreamHandler, defineModels, type StreamHandler } from '@rillmark/chat-server';
import { endpointModels } from './models.ts';
import { replayModel, slowReplayModel } from './replay-model.ts';

/** A function, because the models depend on the server's environment and not the build's. */
function models(): Record<string, LanguageModelV4> {
  const all = [...endpointModels(), replayModel, slowReplayModel];
  return defineModels(Object.fromEntries(all.map((model) => [model.modelId, model])));
}

export const handler: StreamHandler = createStreamHandler({ models, authorize: anonymous() });

/** The route that fills a page's model picker. */
export function listModelKeys(): Response {
  return Response.json(Object.keys(models()));
}
