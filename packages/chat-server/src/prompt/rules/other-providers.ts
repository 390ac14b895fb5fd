// What one provider has written for itself, another refuses or misreads: reasoning, metadata, the calls of its own tools,
// and its style of ids. All take text, and calls with plain names and an object as their input.
import { isFields } from '../../common/json.ts';
import {
  type FilePart,
  type Fit,
  isCall,
  isFile,
  type Part,
  type StepPart,
  type TextPart,
  type ToolPart,
} from '../../conversation/part.ts';
import type { Turn } from '../input/turns.ts';
import { modelOutputOf } from './tool-results.ts';

export function forProvider(turn: Turn, provider: string, fit: Fit): Turn {
  return withPortableSteps(turn, (step) => turn.index < fit.nativeFrom || (step.provider ?? provider) !== provider);
}

export function withPortableSteps(turn: Turn, isForeign: (step: StepPart) => boolean): Turn {
  let isNative = true;
  const parts = turn.parts.flatMap((part, at) => {
    if (part.type !== 'step-start') return isNative ? part : portable(part, idAt(turn.index, at));
    isNative = !isForeign(part);
    return isNative ? part : { type: part.type };
  });
  return { ...turn, parts };
}

/** Whether it would go to another provider in another form. */
export function hasNativeParts({ parts }: Turn): boolean {
  return parts.some(
    (part) =>
      ['reasoning', 'custom'].includes(part.type) ||
      isCall(part) ||
      isFile(part) ||
      (part.type === 'text' && part.providerMetadata),
  );
}

/** Anthropic's summary of the turns before, which it gives and takes as text. It is no answer, so it is kept as reasoning. */
export function isCompaction({ providerMetadata }: Pick<TextPart, 'providerMetadata'>): boolean {
  return providerMetadata?.anthropic?.type === 'compaction';
}

/** Stands for a model's file. Few providers take one in an answer. */
export function noteOn({ file }: FilePart): TextPart {
  return { type: 'text', id: file.id, text: `(I made a file of the type ${file.mimeType} here.)`, state: 'done' };
}

export function portableName(toolName: string): string {
  return toolName.replace(/[^\w-]/g, '_').slice(0, 64) || 'unknown';
}

function portable(part: Part, id: string): Part[] {
  if (part.type === 'reasoning' || part.type === 'custom') return [];
  if (isFile(part)) return part.type === 'file' ? [noteOn(part)] : [];
  if (part.type === 'text') return [{ ...part, providerMetadata: undefined }];
  return isCall(part) ? [portableCall(part, id)] : [part];
}

function portableCall(call: ToolPart, toolCallId: string): ToolPart {
  const { type, state, preliminary } = call;
  const input = isFields(call.input) ? call.input : { input: call.input };
  const toolName = portableName(call.toolName);
  return { type, toolName, toolCallId, state, input, preliminary, modelOutput: modelOutputOf(call) };
}

/** Local servers give many calls one id, which Anthropic refuses. Mistral takes only nine letters or digits. */
function idAt(turn: number, part: number): string {
  return `c${[turn, part].map((count) => count.toString(36).padStart(4, '0')).join('')}`;
}
