import type { OpenChat } from '../chat/open-chat.ts';
import { Question } from '../chat/question.ts';
import { Reply } from '../chat/reply.ts';
import { ChatError, isNotFound } from '../error.ts';

/** Sends the user's decision on the approval that the branch ends in. Resolves when what follows from it has ended. */
export async function decide(open: OpenChat, id: string, approved: boolean, reason: string): Promise<void> {
  const { copy, reader } = open;
  const { tree } = copy;
  if (!copy.isLoaded) await open.load();
  if (reader.done || !copy.isLoaded) return;
  const paused = tree.leaf;
  if (!(paused instanceof Reply) || !paused.pendingApproval || paused.pendingApproval.id !== id) {
    return reader.fail(new ChatError('not-found', 'That approval is not waiting for a decision'), () => open.load());
  }

  // It has the approval's id, which the server takes only once.
  const decision = new Question(reason, [], id);
  decision.parentId = paused.id;
  decision.renew({ approval: { toolName: paused.pendingApproval.toolName, approved } });
  tree.add(decision);
  await open.ask(decision, {});
  // After a stop, it takes a request to learn whether the server has it.
  if (!decision.isSaved && !decision.messages[0].error) await copy.queue.add(() => {});
  if (decision.isSaved || !tree.branchTo(tree.leaf?.id).some((turn) => turn.id === id)) return;

  if (tree.get(id) === decision) tree.dropUnsaved(decision);
  // Another tab or device may have been first, and then this one follows it.
  const end = tree.endBelow(paused);
  paused.isApprovalRefused = isNotFound(decision.messages[0].error);
  tree.show(end.id);
  copy.publish();
  reader.again = () => (end === paused && !paused.isApprovalRefused ? decide(open, id, approved, reason) : open.load());
  if (end !== paused) await open.load();
}
