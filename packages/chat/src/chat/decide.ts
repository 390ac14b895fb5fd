import { ChatError, isNotFound } from '../error.ts';
import type { OpenChat } from './open-chat.ts';
import { type PageResult, Question } from './question.ts';
import { Reply } from './reply.ts';
import { isWaiting } from './rows.ts';

interface Decision {
  /** The approval's. */
  id: string;
  approved: boolean;
  reason: string;
  result?: PageResult;
}

/** Sends the user's decision. If another tab or device has been first, it follows that one. Resolves at the end. */
export async function decide(open: OpenChat, decision: Decision): Promise<void> {
  if (!open.copy.isLoaded) await open.load();
  if (open.reader.done || !open.copy.isLoaded) return;
  if ((await sendDecision(open, decision)) === 'overtaken') await open.load();
}

export function pausedIn({ copy: { tree } }: OpenChat): Reply | undefined {
  return tree.leaf instanceof Reply && tree.leaf.pendingApproval ? tree.leaf : undefined;
}

export async function sendDecision(open: OpenChat, decision: Decision): Promise<'overtaken' | undefined> {
  const { id, approved, reason, result } = decision;
  const { copy, reader } = open;
  const { tree } = copy;
  const paused = pausedIn(open);
  if (!paused?.pendingApproval || paused.pendingApproval.id !== id) {
    reader.fail(new ChatError('not-found', 'That approval is not waiting for a decision'), () => open.load());
    return undefined;
  }

  // It has the approval's id, which the server takes only once.
  const question = new Question(reason, [], id);
  if (!tree.get(id)) {
    Object.assign(question, { parentId: paused.id, result, isResult: !!result });
    question.renew({ approval: { toolName: paused.pendingApproval.toolName, approved } });
    tree.add(question);
    const waiting = paused.messages.filter((row) => isWaiting(row) && (approved || !row.nodeId));
    await open.ask(question, { standIns: waiting.length > 0 ? waiting : undefined });
    // After a stop, it takes a request to learn whether the server has it.
    if (!question.isSaved && !question.messages[0].error) await copy.queue.add(() => {});
    if (question.isSaved || !tree.branchTo(tree.leaf?.id).some((turn) => turn.id === id)) return undefined;
    if (tree.get(id) === question) tree.dropUnsaved(question);
  }

  const end = tree.endBelow(paused);
  const { error } = question.messages[0];
  paused.isApprovalRefused = end === paused && isNotFound(error);
  tree.show(end.id);
  copy.publish();
  // A result that the server has refused is not sent again. Loading has the page's tool give another.
  const isUnfit = result && (error?.code === 'bad-request' || error?.code === 'too-large');
  const again = isUnfit ? () => open.load() : () => decide(open, decision);
  reader.again = end === paused && !paused.isApprovalRefused ? again : undefined;
  return end === paused ? undefined : 'overtaken';
}
