import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { LanguageModelV4 } from '@ai-sdk/provider';
import { replayAgent, replayModel } from './replay-model.ts';

/** The models on offer, the default first: those of the endpoint in the environment, then the embedded ones. */
export function listModels(): LanguageModelV4[] {
  const { CHAT_BASE_URL: baseURL, CHAT_API_KEY: apiKey, CHAT_MODELS: names = '' } = process.env;
  if (!baseURL) return [replayAgent, replayModel];
  const ids = names.split(/[\s,]+/).filter(Boolean);
  if (ids.length === 0) throw new Error('CHAT_BASE_URL is set, so CHAT_MODELS must name at least one model');
  const endpoint = createOpenAICompatible({ name: 'endpoint', baseURL, apiKey });
  return [...ids.map((id) => endpoint.chatModel(id)), replayAgent, replayModel];
}
