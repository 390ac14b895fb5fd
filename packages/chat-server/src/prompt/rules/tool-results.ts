// One result must not fill a model's window, or a conversation.
import { wellFormed } from '../../common/text.ts';
import { isCall, type ModelOutput, type ToolPart } from '../../conversation/part.ts';
import type { Turn } from '../input/turns.ts';

/** A file's base64 costs few tokens, so it may be this many times longer. By default that is a photo's size. */
const ROOM_FOR_FILES = 50;
const NOTE_LENGTH = 70;

export function withResultsCut(turn: Turn, maxLength: number): Turn {
  const parts = turn.parts.map((part) => {
    // A provider takes the results of its own tools only as it gave them.
    if (!isCall(part) || !hasResult(part) || part.providerExecuted) return part;
    const whole = modelOutputOf(part);
    const modelOutput = cutOutput(whole, maxLength);
    return modelOutput === whole ? part : { ...part, modelOutput };
  });
  return { ...turn, parts };
}

export function hasResult({ state, preliminary }: ToolPart): boolean {
  return state.startsWith('output') && !preliminary;
}

/** What a model sees of a call that has a result. */
export function modelOutputOf(part: ToolPart): ModelOutput {
  const output = storedOutputOf(part);
  // Anthropic refuses an error without words.
  return output.type === 'error-text' && !output.value.trim() ? { ...output, value: 'The tool failed.' } : output;
}

function storedOutputOf({ modelOutput, state, output, errorText = '', providerExecuted }: ToolPart): ModelOutput {
  if (modelOutput) return modelOutput;
  if (state === 'output-error') return { type: providerExecuted ? 'error-json' : 'error-text', value: errorText };
  return plainOutput(output);
}

export function plainOutput(output: unknown): ModelOutput {
  return typeof output === 'string'
    ? { type: 'text', value: output }
    : { type: 'json', value: (output ?? null) as never };
}

/** Text or JSON that is short enough stays the same object. */
export function cutOutput(output: ModelOutput, maxLength: number): ModelOutput {
  if (output.type === 'execution-denied') return output;
  if (output.type === 'content') return { ...output, value: cutItems(output.value, maxLength) };
  const text = typeof output.value === 'string' ? output.value : JSON.stringify(output.value);
  if (text.length <= maxLength) return output;
  return { type: output.type.startsWith('error') ? 'error-text' : 'text', value: cutText(text, maxLength) };
}

/** The note counts towards the length, and a text that has been cut to it is not cut again. */
export function cutText(text: string, maxLength: number): string {
  const room = Math.max(maxLength - NOTE_LENGTH, 0);
  if (text.length <= room + NOTE_LENGTH) return text;
  // A slice would keep all of the text in memory.
  const start = structuredClone(wellFormed(text.slice(0, room)));
  return `${start}\n[The rest is cut off. The whole result has ${text.length} characters.]`;
}

type Items = Extract<ModelOutput, { type: 'content' }>['value'];

function cutItems(items: Items, maxLength: number): Items {
  const kept: Items = [];
  let textLeft = maxLength;
  let dataLeft = maxLength * ROOM_FOR_FILES;
  for (const item of items) {
    if (item.type === 'text') {
      // The text that is cut has the note for all after it.
      if (textLeft >= 0) kept.push({ ...item, text: cutText(item.text, textLeft) });
      textLeft -= item.text.length;
    } else {
      const { length } = JSON.stringify(item);
      kept.push(length <= dataLeft ? item : { type: 'text', text: '[A file is left out, because it is too large.]' });
      if (length <= dataLeft) dataLeft -= length;
    }
  }
  return kept;
}
