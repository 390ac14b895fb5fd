// A provider reports usage at the end of a call. One that is cut short costs tokens all the same, so those are estimated.
import type { Usage } from '@rillmark/chat';
import type { Call, CallPart } from '../prompt/input/call.ts';
import { FILE_TOKENS, tokensOfText } from '../prompt/rules/window.ts';
import type { StepUsage } from '../run/hooks.ts';
import type { Meter } from '../run/meter.ts';

type Reported = Extract<CallPart, { type: 'finish' }>['usage'];

/** Gives a function for each part of one call, which counts from the first part that shows the model at work. */
export function metering(
  { provider, modelId }: Omit<StepUsage, 'usage'>,
  call: Call,
  meter: Meter,
): (part: CallPart) => void {
  let input: Partial<Reported['inputTokens']> = {};
  let output: Partial<Reported['outputTokens']> = {};
  let written = '';
  let isCounted = false;
  let promptTokens: number | undefined;

  function usage(): Usage {
    promptTokens ??= input.total ?? estimateOf(call);
    const inputTokens = input.total ?? promptTokens;
    const outputTokens = output.total ?? Math.ceil(tokensOfText(written));
    return {
      inputTokens,
      outputTokens,
      totalTokens: inputTokens + outputTokens,
      reasoningTokens: output.reasoning ?? 0,
      cacheReadTokens: input.cacheRead ?? 0,
      cacheWriteTokens: input.cacheWrite ?? 0,
      isEstimate: input.total === undefined || output.total === undefined,
    };
  }

  return (part) => {
    if ('delta' in part) written += part.delta;
    else if (part.type === 'custom' && part.kind === 'anthropic.message_start') input = earlyInputOf(part);
    else if (part.type === 'finish') {
      if (part.usage.inputTokens.total !== undefined) input = part.usage.inputTokens;
      output = part.usage.outputTokens;
      if (part.finishReason.unified === 'error' && output.total === undefined) return;
    } else if (part.type !== 'tool-call' && part.type !== 'file' && part.type !== 'reasoning-start') return;
    if (!isCounted) meter.add(() => ({ provider, modelId, usage: usage() }));
    isCounted = true;
  };
}

/** Anthropic counts the prompt before it answers, and leaves the cached tokens out of `input_tokens`. */
function earlyInputOf({ providerMetadata }: Extract<CallPart, { type: 'custom' }>): Partial<Reported['inputTokens']> {
  const usage: Record<string, number | undefined> = Object(providerMetadata?.anthropic?.usage);
  const [cacheRead, cacheWrite] = [usage.cache_read_input_tokens ?? 0, usage.cache_creation_input_tokens ?? 0];
  if (typeof usage.input_tokens !== 'number') return {};
  return { total: usage.input_tokens + cacheRead + cacheWrite, cacheRead, cacheWrite };
}

function estimateOf({ prompt, tools }: Call): number {
  let files = 0;
  const json = JSON.stringify([prompt, tools], (key, value) => {
    if (key === 'providerOptions') return undefined;
    return value?.type === 'file' || value?.type === 'reasoning-file' ? files++ : value;
  });
  return Math.ceil(tokensOfText(json)) + files * FILE_TOKENS;
}
