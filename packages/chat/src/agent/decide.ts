import type { OpenChat } from '../chat/open-chat.ts';
import { Question } from '../chat/question.ts';
import { Reply } from '../chat/reply.ts';
import { ChatError, isNotFound } from '../error.ts';

interface Decision {
  /** The approval's. */
  id: string;
  approved: boolean;
  reason: string;
}

/** Sends the user's decision. If another tab or device has been first, it follows that one. Resolves at the end. */
export async function decide(open: OpenChat, decision: Decision): Promise<void> {
  if (!open.copy.isLoaded) await open.load();
  if (open.reader.done || !open.copy.isLoaded) return;
  if ((await send(open, decision)) === 'overtaken') await open.load();
}

/** Leaves nothing running and nothing pending, whatever has happened on the server meanwhile. */
export async function stop(open: OpenChat): Promise<void> {
  const { copy, reader } = open;
  if (!copy.isLoaded && !reader.done) await copy.queue.add(() => {});
  for (;;) {
    if (!pausedIn(open)) await open.abort();
    const id = pausedIn(open)?.pendingApproval?.id;
    if (!id || (await send(open, { id, approved: false, reason: '' })) !== 'overtaken') return;
  }
}

function pausedIn({ copy: { tree } }: OpenChat): Reply | undefined {
  return tree.leaf instanceof Reply && tree.leaf.pendingApproval ? tree.leaf : undefined;
}

async function send(open: OpenChat, decision: Decision): Promise<'overtaken' | undefined> {
  const { id, approved, reason } = decision;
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
    question.parentId = paused.id;
    question.renew({ approval: { toolName: paused.pendingApproval.toolName, approved } });
    tree.add(question);
    await open.ask(question, {});
    // After a stop, it takes a request to learn whether the server has it.
    if (!question.isSaved && !question.messages[0].error) await copy.queue.add(() => {});
    if (question.isSaved || !tree.branchTo(tree.leaf?.id).some((turn) => turn.id === id)) return undefined;
    if (tree.get(id) === question) tree.dropUnsaved(question);
  }

  const end = tree.endBelow(paused);
  paused.isApprovalRefused = isNotFound(question.messages[0].error);
  tree.show(end.id);
  copy.publish();
  reader.again = end === paused && !paused.isApprovalRefused ? () => decide(open, decision) : undefined;
  return end === paused ? undefined : 'overtaken';
}
