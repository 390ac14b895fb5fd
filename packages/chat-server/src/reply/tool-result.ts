// What a model sees of a tool's result is stored, since a later turn may lack the tool and its `toModelOutput`.
import type { ToolSet } from 'ai';
import { toBase64 } from '../common/base64.ts';
import { asJson } from '../common/json.ts';
import type { ModelOutput } from '../conversation/part.ts';
import type { ModelPart } from '../model/events.ts';
import { errorTextOf, sharesOf } from '../model/sharing.ts';
import { cutOutput, cutText, plainOutput } from '../prompt/rules/tool-results.ts';
import { withWholePairs } from '../prompt/rules/well-formed.ts';

/** What is shared with the page costs no tokens, so it may be this many times longer. */
const ROOM_FOR_PAGE = 20;

type Result = Extract<ModelPart, { type: 'tool-result' }>;
type Failed = Extract<ModelPart, { type: 'tool-error' }>;

/** A part as its events may have it, and what the model sees if that is something else. */
export interface Bounded {
  shown: ModelPart;
  modelOutput?: ModelOutput | undefined;
}

export async function bounded(part: ModelPart, tools: ToolSet | undefined, maxLength: number): Promise<Bounded> {
  if (part.type === 'tool-error') return boundedError(part, maxLength);
  if (part.type !== 'tool-result') return { shown: part };
  const shared = sharesOf(tools, part.toolName).results
    ? forPage(part.output, maxLength * ROOM_FOR_PAGE)
    : { output: null };
  const shown = { ...part, ...shared };
  if (part.preliminary) return { shown };
  const modelOutput = forModel(await outputOf(part, tools), part, maxLength);
  return JSON.stringify(modelOutput) === JSON.stringify(plainOutput(shared.output))
    ? { shown }
    : { shown, modelOutput };
}

function boundedError(part: Failed, maxLength: number): Bounded {
  const { error, providerExecuted } = part;
  const output: ModelOutput = providerExecuted
    ? { type: 'error-json', value: asJson(error) as never }
    : { type: 'error-text', value: error instanceof Error ? String(error) : errorTextOf(error) };
  const shown = { ...part, error: withWholePairs(cutText(errorTextOf(error), maxLength)) };
  return { shown, modelOutput: forModel(output, part, maxLength) };
}

function forPage(output: unknown, maxLength: number): { output: unknown; isCut: true | undefined } {
  const plain = plainOutput(asJson(output));
  const kept = cutOutput(plain, maxLength);
  return { output: withWholePairs((kept as { value: unknown }).value), isCut: kept !== plain || undefined };
}

/** A provider takes the results of its own tools only as it gave them. */
function forModel(output: ModelOutput, { providerExecuted }: Result | Failed, maxLength: number): ModelOutput {
  return withWholePairs(providerExecuted ? output : cutOutput(output, maxLength));
}

/** As JSON can hold it. */
async function outputOf({ toolName, toolCallId, input, output }: Result, tools?: ToolSet): Promise<ModelOutput> {
  const own = await tools?.[toolName]?.toModelOutput?.({ toolCallId, input, output });
  if (own) return JSON.parse(JSON.stringify(own, bytesAsBase64));
  return plainOutput(typeof output === 'string' ? output : asJson(output));
}

/** `value` has been through a Buffer's own `toJSON`. */
function bytesAsBase64(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  return original instanceof Uint8Array || original instanceof ArrayBuffer ? toBase64(new Uint8Array(original)) : value;
}
