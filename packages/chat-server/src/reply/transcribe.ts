import type { FinishReason, LanguageModel, ToolSet } from 'ai';
import { change } from '../conversation/draft.ts';
import type { Reply } from '../conversation/message.ts';
import { omittedIn, type Pause } from '../conversation/part.ts';
import { ask, type Prompt } from '../model/ask.ts';
import { resolved } from '../model/prepare.ts';
import type { Scope } from '../model/scope.ts';
import type { History } from '../prompt/input/history.ts';
import { Prompter } from '../prompt/prompter.ts';
import { joinSystem } from '../run/gate.ts';
import { note, Scribe, type ToolResult } from './scribe.ts';
import { type Resumption, settle } from './settle.ts';
import { watchCalls } from './waiting-calls.ts';

/** Who is asked, and with what. */
export interface Speaker {
  model: LanguageModel;
  system: string | undefined;
  tools?: ToolSet | undefined;
  /** The names of the tools that the page can run. */
  pageTools?: readonly string[] | undefined;
  maxSteps: number;
}

interface Transcript {
  finishReason: FinishReason;
  toolResults: ToolResult[];
  /** Set if calls wait for the user or the page. */
  pause?: Pause | undefined;
}

/** Asks the model, and adds what it says both to the run and to the history's reply. */
export async function transcribe(
  speaker: Speaker,
  history: History,
  scope: Scope,
  resumption?: Resumption,
): Promise<Transcript> {
  const { model, system, tools, maxSteps } = speaker;
  const { reply } = history;
  const { provider, modelId } = resolved(model);
  const addressee = { provider, modelId, system: joinSystem(system, scope.terms.system) };
  const prompter = new Prompter(history, { ...addressee, toolNames: Object.keys(tools ?? {}) }, scope);
  const scribe = new Scribe(history, scope, tools);
  const { toolResults } = scribe;
  const stepsTaken = resumption?.pause.steps ?? 0;
  noteTerms(reply, scope);

  if (resumption) {
    const calls = await settle(resumption, { ...speaker, history, scope, scribe, prompter });
    if (calls.length > 0) return { finishReason: 'stop', toolResults, pause: { calls, steps: stepsTaken } };
    if (stepsTaken >= maxSteps) return { finishReason: 'tool-calls', toolResults };
  }

  const prompt: Prompt = {
    model,
    system,
    tools,
    maxSteps,
    stepsTaken,
    messages: () => prompter.messages(),
    finish: (call) => prompter.finish(call),
    refit: (complaint) => prompter.refit(complaint),
  };
  const watch = watchCalls(speaker, stepsTaken);
  const finishReason = await ask(prompt, scope, (part) => {
    watch.take(part);
    return scribe.take(part, () => part.type === 'start-step' && beginStep(prompter, reply, scope));
  });
  return { finishReason, toolResults, pause: watch.pauseAfter(finishReason) };
}

/** Adds the app's sources and data to the reply. */
export function noteTerms(reply: Reply, scope: Scope): void {
  for (const event of scope.terms.events) note(event, reply, scope);
}

function beginStep(prompter: Prompter, { parts }: Reply, scope: Scope): void {
  const step = prompter.accepted();
  const isNews = step.omitted && JSON.stringify(step.omitted) !== JSON.stringify(omittedIn(parts));
  if (isNews) scope.write({ type: 'message-metadata', messageMetadata: { omitted: step.omitted } });
  change(parts.at(-1), step);
}
