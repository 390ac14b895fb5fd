import type { LanguageModelV4, LanguageModelV4StreamPart as Part } from '@ai-sdk/provider';

/** What the benchmark's model says, and when. It travels as the prompt. */
export interface Script {
  deltas: number;
  /** Between two deltas, in ms. */
  interval: number;
  /** When the first is due, as `Date.now()` has it. */
  start: number;
}

export const DELTA_LENGTH = 4;
/** 40 deltas a second. */
export const INTERVAL_MS = 25;

const deltaAt = (index: number): string => index.toString(36).padStart(DELTA_LENGTH, ' ');

export function textOf({ deltas }: Script): string {
  return Array.from({ length: deltas }, (_, index) => deltaAt(index)).join('');
}

export function dueAt({ start, interval }: Script, index: number): number {
  return start + index * interval;
}

const FINISH: Part = {
  type: 'finish',
  finishReason: { unified: 'stop', raw: 'stop' },
  usage: {
    inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
    outputTokens: { total: 1, text: 1, reasoning: 0 },
  },
};

/** Like a provider, it keeps to its own clock, however slowly it is read. */
function play(script: Script, output: ReadableStreamDefaultController<Part>, signal?: AbortSignal): void {
  let index = 0;
  output.enqueue({ type: 'text-start', id: '0' });
  (function next(): void {
    if (signal?.aborted) return;
    while (index < script.deltas && dueAt(script, index) <= Date.now()) {
      output.enqueue({ type: 'text-delta', id: '0', delta: deltaAt(index++) });
    }
    if (index < script.deltas) {
      setTimeout(next, Math.max(1, dueAt(script, index) - Date.now()));
      return;
    }
    output.enqueue({ type: 'text-end', id: '0' });
    output.enqueue(FINISH);
    output.close();
  })();
}

export function scriptedModel(onAbort: () => void): LanguageModelV4 {
  return {
    specificationVersion: 'v4',
    provider: 'bench',
    modelId: 'script',
    supportedUrls: {},
    doGenerate: () => Promise.reject(new Error('This model only streams')),
    async doStream({ prompt, abortSignal }) {
      const [{ text }] = prompt[0].content as { text: string }[];
      abortSignal?.addEventListener('abort', onAbort);
      return { stream: new ReadableStream({ start: (output) => play(JSON.parse(text), output, abortSignal) }) };
    },
  };
}
