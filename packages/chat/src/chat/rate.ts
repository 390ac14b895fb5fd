import type { Rating } from '../run/events.ts';
import type { Copy } from './copy.ts';
import type { OpenChat } from './open-chat.ts';
import { Reply } from './reply.ts';
import { type Notice, tell } from './tabs.ts';

type Vote = NonNullable<Notice['vote']>;

/** Shows a vote at once, and takes it back if the server does not get it. */
export async function rate(open: OpenChat, messageId: string, rating: Rating | undefined): Promise<void> {
  const { copy, reader } = open;
  const reply = copy.tree.get(messageId);
  if (!(reply instanceof Reply) || !reply.ending) return;
  const vote = { replyId: reply.id, rating };
  // What is shown may be an earlier vote that will fail too.
  if (!copy.votes.has(reply.id)) copy.votes.set(reply.id, reply.messages[0].rating);
  showVote(copy, vote);
  try {
    await copy.queue.add(() => copy.remote.rate(reply.id, rating));
    // The saved reply may have taken this one's place meanwhile.
    hearVote(copy, vote);
    tell({ id: copy.remote.id, vote }, open);
  } catch (error) {
    showVote(copy, { ...vote, rating: copy.votes.get(reply.id) });
    reader.fail(error, () => rate(open, messageId, rating));
  }
}

/** Takes in a vote that the server has. */
export function hearVote(copy: Copy, vote: Vote): void {
  copy.votes.set(vote.replyId, vote.rating);
  showVote(copy, vote);
}

function showVote(copy: Copy, { replyId, rating }: Vote): void {
  const { tree } = copy;
  const reply = tree.get(replyId);
  if (!(reply instanceof Reply) || reply.messages[0].rating === rating) return;
  reply.learn({ rating });
  // The rows above the leaf are kept until then.
  tree.show(tree.leaf?.id);
  copy.publish();
}
