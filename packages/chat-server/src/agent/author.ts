import type { FinishReason } from 'ai';
import { lastAsked } from '../conversation/message.ts';
import type { ApprovalPart, Place } from '../conversation/part.ts';
import type { Scope } from '../model/scope.ts';
import type { History } from '../prompt/input/history.ts';
import { askedAt, pauseAt } from '../reply/approval.ts';
import type { Resumption, Verdict } from '../reply/settle.ts';
import { noteTerms } from '../reply/transcribe.ts';
import { END, type Plan, START } from './plan.ts';
import type { NodeDefaults } from './types.ts';
import { walkFrom } from './walk.ts';

/** An agent, as one request has it. */
export interface ChosenAgent {
  plan: Plan;
  fallback: NodeDefaults;
  /** The keys by which `fallback` was chosen. */
  choices: ApprovalPart['choices'];
}

/** Writes the reply to a user's message. */
export function begin(agent: ChosenAgent, history: History, scope: Scope): Promise<FinishReason> {
  return write({ name: START, input: lastAsked(history.branch), context: {} }, agent, history, scope);
}

/** Writes the reply to a decision. The node and its input are the stored ones, whatever the request says. */
export async function resume(
  { data, hops, pause, place }: ApprovalPart,
  verdict: Verdict,
  agent: ChosenAgent,
  history: History,
  scope: Scope,
): Promise<FinishReason> {
  await scope.save();
  scope.signal.throwIfAborted();
  scope.hops.count = hops;
  const first = place ?? { ...(data.args as Omit<Place, 'name'>), name: data.toolName };
  return write(first, agent, history, scope, pause && { pause, verdict });
}

async function write(
  first: Place,
  { plan, fallback, choices }: ChosenAgent,
  history: History,
  scope: Scope,
  resumption?: Resumption,
): Promise<FinishReason> {
  const { reply } = history;
  noteTerms(reply, scope);
  const walk = { plan, fallback, pageTools: choices.pageTools, history, scope };
  const { place, finishReason, pause } = await walkFrom(first, walk, resumption);
  const { name, ...args } = place;
  if (!pause) return name === END ? finishReason : pauseAt({ toolName: name, args }, { choices }, reply, scope);
  const asked = askedAt(pause, reply);
  // An agent's `args` have one shape, so that a form that was written for nodes shows a tool's arguments too.
  const shown = { input: JSON.stringify(asked.args, null, 2), context: {} };
  return pauseAt({ ...asked, args: shown }, { choices, pause, place }, reply, scope);
}
