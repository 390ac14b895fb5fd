// An approval is the last part of the reply that paused. The decision on it is the next question, and has its id. A
// store takes an id only once, so that is all that it takes to use an approval once, across any number of servers.

import { randomId } from '../common/ids.ts';
import { Refusal } from '../common/refusal.ts';
import { findCall } from '../conversation/draft.ts';
import type { Message, Reply } from '../conversation/message.ts';
import type { ApprovalPart, Pause, ToolPart } from '../conversation/part.ts';
import type { Scope } from '../model/scope.ts';

/** A client's answer to an approval. */
export interface Decision {
  approvalId: string;
  approved: boolean;
  /** The key of the agent that it is sent to, if it is. */
  agent: string | undefined;
  /** The run that is to follow. */
  runId: string;
}

type Asked = Omit<ApprovalPart['data'], 'id'>;

/** Ends a reply with what the user is asked, and all that it needs to go on. */
export function pauseAt(
  asked: Asked,
  kept: Pick<ApprovalPart, 'choices' | 'pause' | 'place'>,
  reply: Reply,
  scope: Scope,
): 'stop' {
  const data = { id: randomId(), ...asked };
  const expiresAt = Math.min(Date.now() + scope.limits.approvalMs, Number.MAX_SAFE_INTEGER);
  scope.write({ type: 'data-approval', data });
  scope.signal.throwIfAborted();
  reply.parts.push({ type: 'data-approval', data, ...kept, hops: scope.hops.count, expiresAt });
  return 'stop';
}

/** What the user, or their page, is asked about the first call that waits. */
export function askedAt({ calls }: Pause, { parts }: Reply): Asked {
  const [first] = calls;
  const { toolCallId, isForPage, reason } = first;
  const { toolName, input } = findCall(parts, first) as ToolPart;
  return { toolName, args: input, toolCallId, isForPage, reason, waitingIds: calls.map((call) => call.toolCallId) };
}

/** The approval that a reply of `agent`, or of a model, has paused at. One that was aborted or cut off has none. */
export function approvalOf(reply: Message | undefined, { approvalId, agent }: Decision): ApprovalPart {
  if (reply?.role === 'assistant' && reply.agent === agent && reply.ending && 'finishReason' in reply.ending) {
    const last = reply.parts.at(-1);
    if (reply.ending.finishReason === 'stop' && last?.type === 'data-approval' && last.data.id === approvalId)
      return last;
  }
  throw new Refusal('not-found', 'The server does not have this approval');
}

/** Lets through the first decision on an approval, and a repetition of that very request, which runs nothing new. */
export function admitDecision(decision: Decision, pausedId: string | undefined, messages: readonly Message[]): void {
  const { approvalId, approved, runId } = decision;
  const paused = messages.find(({ id }) => id === pausedId);
  const { expiresAt } = approvalOf(paused, decision);
  const next = messages.find(({ parentId }) => parentId === pausedId);
  if (!next) {
    if (approved && Date.now() >= expiresAt) throw new Refusal('not-found', 'This approval has expired');
    return;
  }
  const isSame = next.role === 'user' && next.id === approvalId && next.approval?.approved === approved;
  if (!isSame || !messages.some(({ id, parentId }) => id === runId && parentId === approvalId)) {
    throw new Refusal('not-found', 'This approval is no longer open');
  }
}
