import {
  APICallError,
  isStepCount,
  type LanguageModel,
  type ModelMessage,
  RetryError,
  streamText,
  type ToolSet,
} from 'ai';
import type { RunContext } from './context.ts';
import { failure, type ModelPart } from './events.ts';
import { withMergedDeltas } from './merge-deltas.ts';
import type { Producer } from './producer.ts';

/** All that a model is asked with. */
export interface Prompt {
  model: LanguageModel;
  system: string | undefined;
  messages: ModelMessage[];
  tools?: ToolSet | undefined;
  maxSteps?: number;
}

/** Asks the model, and gives what it says to `take` until it ends or the run does. It never rejects. */
export async function answer(
  { model, system, messages, tools, maxSteps = 1 }: Prompt,
  producer: Producer,
  { limits, report }: RunContext,
  take: (part: ModelPart) => void | Promise<void>,
): Promise<void> {
  const { signal } = producer;
  try {
    const reader = streamText({
      model: withMergedDeltas(model),
      messages,
      instructions: system,
      tools,
      stopWhen: isStepCount(maxSteps),
      maxOutputTokens: limits.outputTokens === Infinity ? undefined : limits.outputTokens,
      abortSignal: signal,
      // The stream has the error too.
      onError() {},
    }).stream.getReader();

    for (let next = await reader.read(); !signal.aborted; next = await reader.read()) {
      const part = next.value;
      if (!part) throw new Error("The AI SDK's stream ended without a last part");
      if (part.type === 'error') throw part.error;
      if (part.type === 'finish' && part.finishReason === 'error') {
        throw new Error(`The model ended with "${part.rawFinishReason ?? 'error'}"`);
      }
      if (part.type === 'tool-error') report(part.error);
      await take(part);
      if (part.type === 'finish') producer.end({ type: 'finish', finishReason: part.finishReason });
    }
  } catch (error) {
    if (signal.aborted) return;
    report(error);
    producer.end(failure('model', describe(error)));
  }
}

/** A provider's own message may quote the key. */
function describe(error: unknown): string {
  const cause = RetryError.isInstance(error) ? error.lastError : error;
  const status = APICallError.isInstance(cause) ? (cause.statusCode ?? 0) : 0;
  return status >= 400 ? `The model's provider answered with HTTP ${status}` : 'The model failed';
}
