import { Question } from './question.ts';
import type { Reply } from './reply.ts';
import type { ChatMessage } from './types.ts';

/** So that such a row stays the same object. */
const cancelled = new WeakMap<ChatMessage, ChatMessage>();

/** What a turn shows, when `next` follows it on the branch. */
export function rowsOf(turn: Question | Reply, next: Question | Reply | undefined): ChatMessage[] {
  // A page's result shows in its call's row.
  if (turn instanceof Question) return turn.isResult ? [] : turn.messages;
  if (!turn.ending || !(next || turn.isApprovalRefused)) return turn.messages;
  const approval = next?.messages[0].approval;
  return turn.messages.flatMap((row) => {
    if (!isWaiting(row)) return row;
    // The reply after a decision has the call again, unless a denial has ended an agent's work.
    if (approval && (approval.approved || !row.nodeId)) return [];
    if (!cancelled.has(row)) cancelled.set(row, { ...row, toolStatus: 'cancelled' });
    return cancelled.get(row) as ChatMessage;
  });
}

/** For the rows of a reply that has ended. */
export function isWaiting({ toolStatus }: ChatMessage): boolean {
  return toolStatus === 'running';
}
