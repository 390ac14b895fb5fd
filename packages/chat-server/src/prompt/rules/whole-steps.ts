// Providers refuse a call without a result, blank text, half of a signed part, and reasoning that leads nowhere.
import { isFields } from '../../common/json.ts';
import { isCall, isTextPart, type Part, type TextPart, type ToolPart } from '../../conversation/part.ts';
import type { Turn } from '../input/turns.ts';
import { portableName } from './other-providers.ts';
import { hasResult } from './tool-results.ts';

const CUT_OFF = 'The reply was cut off before this call gave a result. It may or may not have had its effect.';
const NOT_RUN = 'This call was not run.';

/** The start of the last step, if that ends in the middle of a part. */
export function cutOffStepOf(parts: readonly Part[]): Part | false {
  const start = parts.findLastIndex(({ type }) => type === 'step-start');
  return (
    parts.slice(start + 1).some((part) => (isTextPart(part) || isCall(part)) && part.state.endsWith('streaming')) &&
    parts[start]
  );
}

export function wholeText(part: TextPart, isStepWhole: boolean): TextPart | undefined {
  if (part.type === 'text') {
    if (!part.text.trim()) return undefined;
    return part.state === 'done' ? part : { ...part, providerMetadata: undefined };
  }
  // OpenAI takes its reasoning only before the very item that followed it.
  return part.state === 'done' && (isStepWhole || !part.providerMetadata) ? part : undefined;
}

export function wholeCall(part: ToolPart, state: Turn['state']): ToolPart | undefined {
  if (part.state === 'input-streaming') return undefined;
  // A provider goes on with a call of its own only in the same turn.
  if (part.providerExecuted && !hasResult(part)) return state === 'live' ? part : undefined;
  const call = wasInvalid(part) ? madeValid(part) : part;
  if (hasResult(part)) return call;
  const errorText = state === 'cut-off' && !part.isHeld ? CUT_OFF : NOT_RUN;
  const modelOutput = { type: 'error-text', value: errorText } as const;
  // These words are the kit's own, so a reply that goes on from here may show them.
  return { ...call, state: 'output-error', preliminary: undefined, errorText, isShared: true, modelOutput };
}

/** A call that was stored without what the model saw of its error does not say which kind of error that was. */
function wasInvalid({ isInvalid, state, modelOutput }: ToolPart): boolean {
  return isInvalid ?? (state === 'output-error' && !modelOutput);
}

/** A model may make up a name that its own provider refuses, and input that is not JSON is kept as its text. */
function madeValid(call: ToolPart): ToolPart {
  return { ...call, toolName: portableName(call.toolName), input: isFields(call.input) ? call.input : {} };
}
