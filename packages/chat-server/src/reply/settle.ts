// A stored reply never changes. So the reply after a decision begins with the calls that were waiting, once more.
import type { LanguageModel } from 'ai';
import { change, findCall } from '../conversation/draft.ts';
import type { Reply } from '../conversation/message.ts';
import { isSource, type Pause, type ToolPart, type WaitingCall } from '../conversation/part.ts';
import type { ModelPart } from '../model/events.ts';
import { runApproved } from '../model/run-approved.ts';
import type { Scope } from '../model/scope.ts';
import { shareResults } from '../model/sharing.ts';
import type { History } from '../prompt/input/history.ts';
import { denial } from '../prompt/input/turns.ts';
import type { Prompter } from '../prompt/prompter.ts';
import { hasResult } from '../prompt/rules/tool-results.ts';
import { retell } from './retell.ts';
import { note, type Scribe } from './scribe.ts';
import { isForPage, type Toolbox } from './waiting-calls.ts';

/** What the user, or their page, has said to a call. */
export type Verdict =
  | { type: 'approved' }
  | { type: 'denied'; reason: string }
  | { type: 'output'; output: unknown }
  | { type: 'error'; error: string };

export interface Resumption {
  pause: Pause;
  /** On the first of its calls. */
  verdict: Verdict;
}

interface Work extends Toolbox {
  model: LanguageModel;
  history: History;
  scope: Scope;
  scribe: Scribe;
  prompter: Prompter;
}

/** Gives the first waiting call its outcome. Gives the calls that still wait. */
export async function settle({ pause, verdict }: Resumption, work: Work): Promise<WaitingCall[]> {
  const { history, scope } = work;
  const paused = history.branch.at(-2) as Reply;
  const calls = pause.calls.map((waiting, at) => ({
    ...(findCall(paused.parts, waiting) as ToolPart),
    isHeld: at > 0,
  }));
  // The answer that rests on them is yet to be written.
  for (const source of paused.parts.filter(isSource)) note(source, history.reply, scope);
  retell(calls, history.reply, scope);
  // From here on no request can have the call run again.
  await scope.save();
  scope.signal.throwIfAborted();

  const [first, ...others] = pause.calls;
  const [call] = calls;
  if (verdict.type === 'approved') await run(call, first, work);
  else await conclude(call, verdict, work);
  // Of a page's tool, `run` only asks the app's policy.
  const needsPage = isForPage(call.toolName, work) && !hasResult(findCall(history.reply.parts, call) as ToolPart);
  return needsPage ? [{ toolCallId: call.toolCallId, isForPage: true }, ...others] : others;
}

async function run({ toolCallId, toolName, input }: ToolPart, { rawInput }: WaitingCall, work: Work): Promise<void> {
  const { model, tools = {}, scope, scribe, prompter } = work;
  // The owner may have lost the tool meanwhile.
  if (!Object.hasOwn(tools, toolName))
    return scribe.take({ type: 'tool-error', toolCallId, toolName, input, error: 'This tool is no longer offered.' });
  const all = await prompter.messages();
  const messages = all.slice(
    0,
    all.findLastIndex(({ role }) => role === 'assistant'),
  );
  const call = { type: 'tool-call', toolCallId, toolName, input } as const;
  await runApproved({ call, rawInput, messages, model, tools }, scope, (part) => scribe.take(part));
}

function conclude(call: ToolPart, verdict: Exclude<Verdict, { type: 'approved' }>, work: Work): Promise<void> {
  const { history, scribe, tools } = work;
  const { toolCallId, toolName, input } = call;
  if (verdict.type === 'denied') {
    const modelOutput = denial(`The user did not allow this call. ${verdict.reason}`.trim());
    change(findCall(history.reply.parts, call), { modelOutput });
    return scribe.take({ type: 'tool-output-denied', toolCallId, toolName });
  }
  const type = verdict.type === 'output' ? 'tool-result' : 'tool-error';
  const part = { ...verdict, type, toolCallId, toolName, input } as ModelPart;
  // What the page has given is no secret from it.
  return scribe.take(part, undefined, tools && { [toolName]: shareResults(tools[toolName], { errors: true }) });
}
