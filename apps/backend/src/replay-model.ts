import type { LanguageModelV4, LanguageModelV4CallOptions, LanguageModelV4StreamPart as Part } from '@ai-sdk/provider';
import type { Pace } from '@rillmark/samples';
import { RESEARCH_PROMPT } from './agent-prompts.ts';
import { answer, callTool, PACE, say } from './replay-parts.ts';
import {
  completionFor,
  findingsOn,
  isAsked,
  remarkOnFiles,
  saidBeforeCut,
  sampleFor,
  titleFor,
} from './replay-prompt.ts';
import { sceneFor } from './replay-scenes.ts';

type Script = (call: LanguageModelV4CallOptions) => AsyncGenerator<Part>;

/** Answers at once, with a sample. */
export const replayModel = readingModel('replay', PACE);

/** The same, and leaves time to reload the page. */
export const slowReplayModel = readingModel('replay-slow', { ...PACE, speed: 60 });

/** Reasons and calls a tool; once the tool has answered, says what it found. Given no tools, it skips the call. */
export const replayAgent = scriptedModel('replay-agent', async function* ({ prompt, tools }) {
  const result = prompt.at(-1)?.content[0];
  if (typeof result === 'object' && result.type === 'tool-result' && result.output.type === 'json') {
    yield* answer(remarkOnFiles(prompt) + (result.output.value as { text: string }).text);
    return;
  }
  const { id: topic, text } = sampleFor(prompt);
  yield* say('reasoning', `The topic is **${topic}**. My plan:\n\n1. Look it up with \`findSample\`.\n2. Read it out.`);
  if (!tools?.length) return yield* answer(text);
  yield* lookUp(topic);
});

function readingModel(modelId: string, pace: Pace): LanguageModelV4 {
  return scriptedModel(modelId, ({ prompt }) => answer(remarkOnFiles(prompt) + sampleFor(prompt).text, pace), pace);
}

/** The agent's first node. Its second needs no script: it is answered like a chat. */
function research({ prompt, tools }: LanguageModelV4CallOptions, pace: Pace): AsyncGenerator<Part> {
  const sample = sampleFor(prompt);
  return tools?.length && prompt.at(-1)?.role !== 'tool' ? lookUp(sample.id) : answer(findingsOn(sample), pace);
}

function restAfter(said: string, { prompt }: LanguageModelV4CallOptions): string {
  const whole = remarkOnFiles(prompt.slice(0, -1)) + sampleFor(prompt).text;
  return whole.startsWith(said) ? whole.slice(said.length) : '… and that is all that a replay model knows of it.';
}

function lookUp(topic: string): AsyncGenerator<Part> {
  return callTool('findSample', { topic });
}

function scriptedModel(modelId: string, script: Script, pace = PACE): LanguageModelV4 {
  const play: Script = (call) => {
    const shortText = titleFor(call.prompt) ?? completionFor(call.prompt);
    if (shortText !== undefined) return answer(shortText);
    const said = saidBeforeCut(call.prompt);
    if (said !== undefined) return answer(restAfter(said, call), pace);
    return isAsked(call.prompt, RESEARCH_PROMPT) ? research(call, pace) : (sceneFor(call, pace) ?? script(call));
  };
  return {
    specificationVersion: 'v4',
    provider: 'rillmark',
    modelId,
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error('A replay model only streams')),
    async doStream(call) {
      const parts = play(call);
      const stream = new ReadableStream<Part>({
        async pull(controller): Promise<void> {
          const { done, value } = await parts.next();
          call.abortSignal?.throwIfAborted();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return { stream };
    },
  };
}
