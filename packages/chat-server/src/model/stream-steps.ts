import { isStepCount, type LanguageModel, type ModelMessage, streamText, type ToolSet } from 'ai';
import type { Call } from '../prompt/input/call.ts';
import { inApp } from '../run/error.ts';
import { joinSystem } from '../run/gate.ts';
import { StreamCut } from './diagnose.ts';
import type { ModelPart } from './events.ts';
import { prepared, resolved } from './prepare.ts';
import { type Scope, toolsIn } from './scope.ts';

export interface Request {
  model: LanguageModel;
  system: string | undefined;
  /** Is called before each step, once all parts of the step before have been taken. */
  messages(): ModelMessage[] | Promise<ModelMessage[]>;
  /** May change a call, just before the provider's package gets it. */
  finish?(call: Call): Call;
  tools?: ToolSet | undefined;
  maxSteps?: number;
}

export interface Progress {
  /** How many steps have ended. */
  steps: number;
  /** Whether parts of the next have been taken. */
  isMidStep: boolean;
  /** The names of the tools that the model was last given. */
  offeredTools: ReadonlySet<string>;
}

export type TakePart = (part: ModelPart) => void | Promise<void>;

type Finish = Extract<ModelPart, { type: 'finish' }>;

/** Runs the steps that are left, up to the first failure. A step that fails before its first output leaves no trace. */
export async function streamSteps(request: Request, progress: Progress, scope: Scope, take: TakePart): Promise<Finish> {
  const { model, system, tools, maxSteps = 1 } = request;
  const { signal, report, runningTools, terms } = scope;
  const { prepareStep, stopWhen = [], toolChoice, ...settings } = terms.settings;
  const stepsBefore = progress.steps;
  const calls = new Set<string>();
  // The AI SDK runs ahead of the reader of its stream, and is held back at these conditions.
  const { until, recheck } = conditions();
  const messages = await request.messages();
  signal.throwIfAborted();

  const prepare = (given: LanguageModel): LanguageModel =>
    prepared(resolved(given), scope, (call) => {
      progress.offeredTools = new Set(call.tools?.map(({ name }) => name));
      return request.finish?.(call) ?? call;
    });

  const reader = streamText({
    ...(settings as object),
    model: prepare(model),
    messages,
    instructions: joinSystem(system, terms.system),
    tools: tools && withFoundLoaded(toolsIn(tools, scope, model), progress),
    // The same settings serve a title, which has no tools to choose from.
    toolChoice: tools && toolChoice,
    stopWhen: [isStepCount(maxSteps - stepsBefore), stopWhen].flat(),
    maxRetries: 0,
    abortSignal: signal,
    async prepareStep(step) {
      const stepNumber = stepsBefore + step.stepNumber;
      await until(() => progress.steps === stepNumber);
      const next = step.stepNumber === 0 ? messages : await request.messages();
      const own = await inApp('The server failed', () => prepareStep?.({ ...step, model, stepNumber, messages: next }));
      return { ...own, messages: own?.messages ?? next, model: own?.model && prepare(own.model) };
    },
    // A call is stored before it runs, so that a server that dies leaves a trace of it.
    async onToolExecutionStart({ toolCall }) {
      await until(() => calls.has(toolCall.toolCallId));
      await scope.save();
      // The AI SDK would pass over an error here, and run the tool all the same.
      if (signal.aborted) await never();
      runningTools.count++;
    },
    onToolExecutionEnd: () => void runningTools.count--,
    // The stream has the error too.
    onError() {},
  }).stream.getReader();

  for (let start: ModelPart | undefined; ; recheck()) {
    const { value: part } = await reader.read();
    signal.throwIfAborted();
    if (!part) throw new Error("The AI SDK's stream ended without a last part");
    throwIfFailed(part);
    if (part.type === 'start-step') {
      start = part;
      continue;
    }
    if (start) await take(start);
    progress.isMidStep ||= !!start;
    start = undefined;
    if (part.type === 'tool-error') report(part.error);
    await take(part);
    if (part.type === 'tool-call') calls.add(part.toolCallId);
    if (part.type === 'finish') return part;
    if (part.type === 'finish-step') {
      calls.clear();
      Object.assign(progress, { steps: progress.steps + 1, isMidStep: false });
    }
  }
}

/** The AI SDK forgets, with its stream, which tools its tool search has found. */
function withFoundLoaded(tools: ToolSet, { offeredTools }: Progress): ToolSet {
  const all = Object.entries(tools).map(([name, tool]) => [
    name,
    tool.deferLoading && offeredTools.has(name) ? { ...tool, deferLoading: false } : tool,
  ]);
  return Object.fromEntries(all);
}

function never(): Promise<never> {
  return new Promise(() => {});
}

function throwIfFailed(part: ModelPart): void {
  if (part.type === 'error') throw part.error;
  if (part.type !== 'finish-step') return;
  if (part.finishReason === 'interrupted') throw new StreamCut();
  if (part.finishReason === 'error') throw new Error(`The model ended with "${part.rawFinishReason ?? 'error'}"`);
}

/** `until` resolves once its condition holds, which is looked at again at each `recheck`. */
function conditions(): { until(holds: () => boolean): Promise<void>; recheck(): void } {
  const waiting: (() => void)[] = [];
  return {
    async until(holds) {
      while (!holds()) await new Promise<void>((resolve) => waiting.push(resolve));
    },
    recheck() {
      for (const wake of waiting.splice(0)) wake();
    },
  };
}
