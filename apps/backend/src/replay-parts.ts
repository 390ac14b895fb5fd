// The parts of a replay model's stream.
import type { LanguageModelV4Citation, LanguageModelV4StreamPart as Part } from '@ai-sdk/provider';
import { pacedChunks } from '@rillmark/samples';
import { generateId } from 'ai';

export const PACE = { speed: 600, chunkSize: 4 };

export async function* callTool(toolName: string, input: object): AsyncGenerator<Part> {
  yield { type: 'tool-call', toolCallId: generateId(), toolName, input: JSON.stringify(input) };
  yield finish('tool-calls');
}

export async function* answer(text: string, pace = PACE): AsyncGenerator<Part> {
  yield* say('text', text, pace);
  yield finish('stop');
}

export async function* say(
  kind: 'text' | 'reasoning',
  text: string,
  pace = PACE,
  citations?: LanguageModelV4Citation[],
): AsyncGenerator<Part> {
  const id = generateId();
  yield { type: `${kind}-start`, id };
  for await (const delta of pacedChunks(text, pace)) yield { type: `${kind}-delta`, id, delta };
  yield { type: `${kind}-end`, id, citations };
}

export function finish(reason: 'stop' | 'tool-calls'): Part {
  return {
    type: 'finish',
    finishReason: { unified: reason, raw: reason },
    usage: {
      inputTokens: { total: undefined, noCache: undefined, cacheRead: undefined, cacheWrite: undefined },
      outputTokens: { total: undefined, text: undefined, reasoning: undefined },
    },
  };
}
