import type { Host } from '../chat/host.ts';
import { isUnfinished, Reply } from '../chat/reply.ts';
import { ChatError } from '../error.ts';

/**
 * Puts a new message after all that the agent has done. Nodes have effects, so unlike a chat's, it must neither cut off
 * a reply that this client has lost sight of, nor branch off beside a decision that it has not heard of.
 */
export const placeLast: Host['place'] = async (question, tree, pull) => {
  const parent = tree.get(question.parentId);
  if (question.messages[0].approval || !(parent instanceof Reply) || (parent.ending && !parent.pendingApproval)) return;
  const { headId } = await pull();
  if (tree.get(question.id) !== question || question.isSaved) return;
  tree.move(question, headId);
  if (isUnfinished(tree.get(headId))) {
    throw new ChatError('too-many-runs', 'The agent is still at work on the message before');
  }
};
