import { gateway, type LanguageModel, type LanguageModelMiddleware, wrapLanguageModel } from 'ai';
import type { Call, CallPart } from '../prompt/input/call.ts';
import { withWholePairs } from '../prompt/rules/well-formed.ts';
import { uniqueCallIds } from './call-ids.ts';
import { citing } from './citations.ts';
import { mergeDeltas } from './merge-deltas.ts';
import type { Scope } from './scope.ts';
import { metering } from './usage.ts';

type Model = Exclude<LanguageModel, string>;

/** A string is a model of the AI SDK's global provider. */
export function resolved(model: LanguageModel): Model {
  return typeof model === 'string' ? (globalThis.AI_SDK_DEFAULT_PROVIDER ?? gateway).languageModel(model) : model;
}

/** The same model, as every run asks it. `finish` may change each call first. */
export function prepared(model: Model, scope: Scope, finish: (call: Call) => Call): Model {
  const middleware: LanguageModelMiddleware = {
    async transformParams({ params }) {
      const call = finish(params);
      const { providerOptions: own, maxOutputTokens = Infinity } = call;
      const outputTokens = Math.min(maxOutputTokens, scope.limits.outputTokens);
      return {
        ...call,
        maxOutputTokens: outputTokens === Infinity ? undefined : outputTokens,
        prompt: withWholePairs(call.prompt),
        // By default OpenAI is sent only the ids of its past replies, which it may not keep.
        providerOptions: mayStore(model) ? { ...own, openai: { store: false, ...own?.openai } } : own,
        // While a model thinks unseen, they are its only signs of life.
        includeRawChunks: true,
      };
    },
    async wrapStream({ doStream, params }) {
      const result = await doStream();
      const [count, withUniqueId, cite] = [metering(model, params, scope.meter), uniqueCallIds(), citing(model)];
      function adapt(part: CallPart): CallPart[] {
        count(part);
        return cite(withUniqueId(part));
      }
      return { ...result, stream: mergeDeltas(result.stream, scope, adapt) };
    },
  };
  return wrapLanguageModel({ model, middleware });
}

/** Other servers in OpenAI's style may refuse a field that they do not know. */
function mayStore({ provider, modelId }: Model): boolean {
  return provider.endsWith('.responses') || (provider === 'gateway' && modelId.startsWith('openai/'));
}
