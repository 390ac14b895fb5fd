import type { LanguageModelV4 } from '@ai-sdk/provider';
import { endpointModels, replayAgent, replayModel } from '@rillmark/backend';

/** The models on offer, the default first. */
export function listModels(): LanguageModelV4[] {
  return [...endpointModels(), replayAgent, replayModel];
}
