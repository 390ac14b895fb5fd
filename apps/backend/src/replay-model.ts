import type { LanguageModelV4, LanguageModelV4Prompt, LanguageModelV4StreamPart as Part } from '@ai-sdk/provider';
import { getSample, type Pace, pacedChunks, samples } from '@rillmark/samples';
import { generateId } from 'ai';

type Script = (prompt: LanguageModelV4Prompt) => AsyncGenerator<Part>;

const PACE = { speed: 600, chunkSize: 4 };

/** Answers at once, with a sample. */
export const replayModel = readingModel('replay', PACE);

/** The same, and leaves time to reload the page. */
export const slowReplayModel = readingModel('replay-slow', { ...PACE, speed: 60 });

/** Reasons and calls a tool; once the tool has answered, says what it found. */
export const replayAgent = scriptedModel('replay-agent', async function* (prompt) {
  const result = prompt.at(-1)?.content[0];
  if (typeof result === 'object' && result.type === 'tool-result' && result.output.type === 'json') {
    yield* say('text', (result.output.value as { text: string }).text);
    yield finish('stop');
    return;
  }
  const topic = topicOf(prompt);
  yield* say('reasoning', `The topic is **${topic}**. My plan:\n\n1. Look it up with \`findSample\`.\n2. Read it out.`);
  yield { type: 'tool-call', toolCallId: generateId(), toolName: 'findSample', input: JSON.stringify({ topic }) };
  yield finish('tool-calls');
});

function readingModel(modelId: string, pace: Pace): LanguageModelV4 {
  return scriptedModel(modelId, async function* (prompt) {
    yield* say('text', getSample(topicOf(prompt)).text, pace);
    yield finish('stop');
  });
}

/** The sample that the last question names; otherwise the next one on each turn. */
function topicOf(prompt: LanguageModelV4Prompt): string {
  const questions = prompt.filter((message) => message.role === 'user');
  const words = (questions.at(-1)?.content ?? []).map((part) => (part.type === 'text' ? part.text : '')).join(' ');
  const named = samples.find(({ id }) => words.toLowerCase().includes(id));
  return (named ?? samples[Math.max(questions.length - 1, 0) % samples.length]).id;
}

async function* say(kind: 'text' | 'reasoning', text: string, pace = PACE): AsyncGenerator<Part> {
  const id = generateId();
  yield { type: `${kind}-start`, id };
  for await (const delta of pacedChunks(text, pace)) yield { type: `${kind}-delta`, id, delta };
  yield { type: `${kind}-end`, id };
}

function finish(reason: 'stop' | 'tool-calls'): Part {
  return {
    type: 'finish',
    finishReason: { unified: reason, raw: reason },
    usage: {
      inputTokens: { total: undefined, noCache: undefined, cacheRead: undefined, cacheWrite: undefined },
      outputTokens: { total: undefined, text: undefined, reasoning: undefined },
    },
  };
}

function scriptedModel(modelId: string, script: Script): LanguageModelV4 {
  return {
    specificationVersion: 'v4',
    provider: 'rillmark',
    modelId,
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error('A replay model only streams')),
    async doStream({ prompt, abortSignal }) {
      const parts = script(prompt);
      const stream = new ReadableStream<Part>({
        async pull(controller): Promise<void> {
          const { done, value } = await parts.next();
          abortSignal?.throwIfAborted();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return { stream };
    },
  };
}
