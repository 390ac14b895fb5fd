import type { ToolResultPart } from 'ai';
import {
  type AssistantPart,
  isCall,
  isFile,
  isTextPart,
  type ModelOutput,
  type Part,
  type StepPart,
  type ToolPart,
} from '../conversation/part.ts';
import type { Turn } from './input/turns.ts';
import { isCompaction } from './rules/other-providers.ts';
import { hasResult, modelOutputOf } from './rules/tool-results.ts';
import { cutOffStepOf, wholeCall, wholeText } from './rules/whole-steps.ts';

/** What one call of the model has said, and what its tools have given. */
export interface Step {
  start?: StepPart;
  said: AssistantPart[];
  results: ToolResultPart[];
  /** Whether it was cut off, and the model was asked to go on. */
  isContinued?: boolean;
}

/** A reply's steps, with the name of each of an agent's nodes before its own. `files` has the bytes of its files. */
export function stepsOf({ parts, state }: Turn, files: ReadonlyMap<string, Uint8Array>): (Step | string)[] {
  const lastNodeEnd = parts.findLastIndex((part) => part.type === 'data-node' && part.data.state === 'left');
  const cutOffStep = state === 'cut-off' && cutOffStepOf(parts);
  /** The results of a provider's own tools, by the part after which they came, which may be in a later step. */
  const following = new Map<number, AssistantPart[]>();
  const follow = (at: number, content: AssistantPart): void =>
    void following.set(at, [...(following.get(at) ?? []), content]);
  let step: Step = { said: [], results: [] };
  const steps: (Step | string)[] = [step];

  function add(part: Part, at: number): void {
    if (part.type === 'step-start') {
      step = { start: part, said: [], results: [] };
      steps.push(step);
    } else if (part.type === 'data-node' && part.data.state === 'entered' && !part.data.isResumed) {
      steps.push(part.data.name);
    } else if (part.type === 'cut') {
      step.isContinued = true;
    } else if (part.type === 'custom') {
      step.said.push({ type: part.type, kind: part.kind, providerOptions: part.providerMetadata });
    } else if (isFile(part)) {
      const { type, file, providerMetadata: providerOptions } = part;
      step.said.push({ type, data: files.get(file.id) as Uint8Array, mediaType: file.mimeType, providerOptions });
    } else if (isTextPart(part)) {
      const text = wholeText(part, step.start !== cutOffStep);
      const type = isCompaction(part) ? 'text' : part.type;
      if (text) step.said.push({ type, text: text.text, providerOptions: text.providerMetadata });
    } else if (isCall(part)) {
      const call = wholeCall(part, at < lastNodeEnd ? 'finished' : state);
      if (call) addCall(call, at + (call.resultAfter ?? 0));
    }
  }

  function addCall(call: ToolPart, resultAt: number): void {
    const { toolCallId, toolName, input, providerExecuted, callProviderMetadata } = call;
    step.said.push({
      type: 'tool-call',
      toolCallId,
      toolName,
      input,
      providerExecuted,
      providerOptions: callProviderMetadata,
    });
    if (!providerExecuted) step.results.push(resultOf(call));
    else if (hasResult(call)) follow(resultAt, resultOf(call));
  }

  for (const [at, part] of parts.entries()) {
    add(part, at);
    step.said.push(...(following.get(at) ?? []));
  }
  return steps;
}

function resultOf(call: ToolPart): ToolResultPart {
  const { toolCallId, toolName } = call;
  const providerOptions = call.resultProviderMetadata ?? call.callProviderMetadata;
  return { type: 'tool-result', toolCallId, toolName, output: withUrls(modelOutputOf(call)), providerOptions };
}

/** JSON has made text of them. */
function withUrls(output: ModelOutput): ModelOutput {
  if (output.type !== 'content') return output;
  const value = output.value.map((item) =>
    item.type === 'file' && item.data.type === 'url'
      ? { ...item, data: { ...item.data, url: new URL(item.data.url) } }
      : item,
  );
  return { ...output, value };
}
