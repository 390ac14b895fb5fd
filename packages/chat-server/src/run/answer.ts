import { APICallError, RetryError, streamText, type TextStreamPart, type ToolSet } from 'ai';
import type { Question } from '../question.ts';
import type { RunContext } from './context.ts';
import { deltasOf, failure, type RunEvent } from './events.ts';
import { withMergedDeltas } from './merge-deltas.ts';
import type { Producer } from './producer.ts';

/** Asks the model, and writes what it says until it ends or the run does. It never rejects. */
export async function answer(question: Question, producer: Producer, { limits, report }: RunContext): Promise<void> {
  const { signal } = producer;
  try {
    if (!(await producer.begin({ type: 'start', messageId: question.id }))) return;
    const reader = streamText({
      model: withMergedDeltas(question.model),
      prompt: question.prompt,
      instructions: question.system,
      maxOutputTokens: limits.outputTokens === Infinity ? undefined : limits.outputTokens,
      abortSignal: signal,
      // The stream has the error too.
      onError() {},
    }).stream.getReader();

    while (!signal.aborted) {
      const { done, value: part } = await reader.read();
      if (done) throw new Error("The AI SDK's stream ended without a last part");
      if (part.type === 'error') throw part.error;
      if (part.type === 'finish') {
        if (part.finishReason === 'error') throw new Error(`The model ended with "${part.rawFinishReason ?? 'error'}"`);
        producer.end({ type: 'finish', finishReason: part.finishReason });
      }
      for (const event of eventsOf(part)) producer.write(event);
    }
  } catch (error) {
    if (signal.aborted) return;
    report(error);
    producer.end(failure('model', describe(error)));
  }
}

/** What a client may see of a part. A provider's metadata stays on the server. */
function eventsOf(part: TextStreamPart<ToolSet>): Iterable<RunEvent> {
  switch (part.type) {
    case 'text-delta':
    case 'reasoning-delta':
      return deltasOf(part.type, part.id, part.text);
    case 'text-start':
    case 'text-end':
    case 'reasoning-start':
    case 'reasoning-end':
      return [{ type: part.type, id: part.id }];
    case 'start-step':
    case 'finish-step':
      return [{ type: part.type }];
    default:
      return [];
  }
}

/** A provider's own message may quote the key. */
function describe(error: unknown): string {
  const cause = RetryError.isInstance(error) ? error.lastError : error;
  const status = APICallError.isInstance(cause) ? (cause.statusCode ?? 0) : 0;
  return status >= 400 ? `The model's provider answered with HTTP ${status}` : 'The model failed';
}
