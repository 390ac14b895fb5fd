import type { Rating } from '../run/events.ts';
import type { Copy } from './copy.ts';
import type { OpenChat } from './open-chat.ts';
import { Reply } from './reply.ts';
import { type Notice, tell } from './tabs.ts';

/** Shows a vote at once, and takes it back if the server does not get it. */
export async function rate(open: OpenChat, messageId: string, rating: Rating | undefined): Promise<void> {
  const { copy, reader } = open;
  const reply = copy.tree.get(messageId);
  if (!(reply instanceof Reply) || !reply.ending) return;
  const vote = { replyId: reply.id, rating };
  const before = { ...vote, rating: reply.messages[0].rating };
  showVote(copy, vote);
  try {
    await copy.queue.add(() => copy.remote.rate(reply.id, rating));
    // The saved reply may have taken this one's place meanwhile, so this chat hears it too.
    tell({ id: copy.remote.id, vote });
  } catch (error) {
    showVote(copy, before);
    reader.fail(error, () => rate(open, messageId, rating));
  }
}

export function showVote(copy: Copy, { replyId, rating }: NonNullable<Notice['vote']>): void {
  const { tree } = copy;
  const reply = tree.get(replyId);
  if (!(reply instanceof Reply) || reply.messages[0].rating === rating) return;
  reply.learn({ rating });
  // The rows above the leaf are kept until then.
  tree.show(tree.leaf?.id);
  copy.publish();
}
