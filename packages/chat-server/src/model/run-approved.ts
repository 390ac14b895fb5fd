import { asSchema, type LanguageModel, type ModelMessage, streamText, type ToolCallPart, type ToolSet } from 'ai';
import { resolved } from './prepare.ts';
import { type Scope, toolsIn } from './scope.ts';
import type { TakePart } from './stream-steps.ts';

interface Approved {
  call: ToolCallPart;
  /** As the model wrote it, if the tool's schema has changed it. */
  rawInput: unknown;
  /** Those that the model had when it made the call. */
  messages: ModelMessage[];
  model: LanguageModel;
  tools: ToolSet;
}

const NO_STEP = new Error('The model is not asked here');

/** Runs one call as the AI SDK does after an approval: it checks the input, and asks the app's policy again. */
export async function runApproved(approved: Approved, scope: Scope, take: TakePart): Promise<void> {
  const { call, rawInput, messages, model, tools } = approved;
  const { signal, terms, runningTools } = scope;
  const { toolApproval, toolsContext, runtimeContext, telemetry } = terms.settings;
  const { toolCallId } = call;
  const request = { type: 'tool-approval-request', approvalId: toolCallId, toolCallId } as const;
  const asked = rawInput === undefined ? request : { ...request, inputSchemaInput: rawInput };
  const { stream } = streamText({
    ...({ toolApproval, toolsContext, runtimeContext, telemetry } as object),
    model: resolved(model),
    tools: toolsIn(tools, scope, model),
    messages: [
      ...messages,
      { role: 'assistant', content: [{ ...call, input: await inputOf(approved) }, asked] },
      { role: 'tool', content: [{ type: 'tool-approval-response', approvalId: toolCallId, approved: true }] },
    ],
    abortSignal: signal,
    // Other calls may still wait.
    prepareStep: () => Promise.reject(NO_STEP),
    onToolExecutionStart: () => void runningTools.count++,
    onToolExecutionEnd: () => void runningTools.count--,
    onError() {},
  });
  for await (const part of stream) {
    signal.throwIfAborted();
    if (part.type === 'error' && part.error !== NO_STEP) throw part.error;
    if (part.type === 'tool-error') scope.report(part.error);
    if (part.type.startsWith('tool-')) await take(part);
  }
}

/** JSON has made text of what a schema gave as a date, say. It is made again, if that is what the user has approved. */
async function inputOf({ call, rawInput, tools }: Approved): Promise<unknown> {
  if (rawInput === undefined) return call.input;
  const parsed = await asSchema(tools[call.toolName].inputSchema).validate?.(rawInput);
  return parsed?.success && JSON.stringify(parsed.value) === JSON.stringify(call.input) ? parsed.value : call.input;
}
