import { pausedIn, sendDecision } from '../chat/decide.ts';
import type { OpenChat } from '../chat/open-chat.ts';

/** Leaves nothing running and nothing pending, whatever has happened on the server meanwhile. */
export async function stop(open: OpenChat): Promise<void> {
  const { copy, reader } = open;
  if (!copy.isLoaded && !reader.done) await copy.queue.add(() => {});
  for (;;) {
    if (!pausedIn(open)) await open.abort();
    const id = pausedIn(open)?.pendingApproval?.id;
    if (!id || (await sendDecision(open, { id, approved: false, reason: '' })) !== 'overtaken') return;
  }
}
