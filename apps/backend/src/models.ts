import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import type { LanguageModelV4 } from '@ai-sdk/provider';
import { wrapLanguageModel } from 'ai';

/** The models of the endpoint in the environment, if there is one. The first is the default. */
export function endpointModels(): LanguageModelV4[] {
  const { CHAT_BASE_URL: baseURL, CHAT_API_KEY: apiKey, CHAT_MODELS: names = '' } = process.env;
  if (!baseURL) return [];
  const ids = names.split(/[\s,]+/).filter(Boolean);
  if (ids.length === 0) throw new Error('CHAT_BASE_URL is set, so CHAT_MODELS must name at least one model');
  const endpoint = createOpenAICompatible({ name: 'endpoint', baseURL, apiKey });
  return ids.map((id) => endpoint.chatModel(id));
}

/** For an endpoint that refuses a request with tools in it. */
export function withoutTools(model: LanguageModelV4): LanguageModelV4 {
  return wrapLanguageModel({
    model,
    middleware: { transformParams: async ({ params }) => ({ ...params, tools: undefined, toolChoice: undefined }) },
  });
}
