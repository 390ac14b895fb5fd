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
    if (!isAtWork(part)) return;
    if (!isCounted) meter.add(() => ({ provider, modelId, usage: usage() }));
    isCounted = true;
    if ('delta' in part) written += part.delta;
    if (part.type === 'custom' && part.kind === 'anthropic.message_start') input = earlyInputOf(part);
    if (part.type !== 'finish') return;
    if (part.usage.inputTokens.total !== undefined) input = part.usage.inputTokens;
    output = part.usage.outputTokens;
  };
}

/** A call that fails before any of these is taken to have cost nothing. */
function isAtWork(part: CallPart): boolean {
  if (part.type === 'finish')
    return part.finishReason.unified !== 'error' || part.usage.outputTokens.total !== undefined;
  return 'delta' in part || ['custom', 'reasoning-start', 'tool-call', 'file'].includes(part.type);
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
