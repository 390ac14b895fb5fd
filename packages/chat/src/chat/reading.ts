import { type ChatError, isNotFound, toChatError } from '../error.ts';
import { callSafely } from '../observable.ts';
import type { Run } from '../run/run.ts';
import type { Copy } from './copy.ts';
import type { Host } from './host.ts';
import { Reply } from './reply.ts';

/** How a reply that the server does not have yet is asked for. */
export interface Asking {
  run: Promise<Run>;
  /** Called when the server has the reply, and when that is no longer waited for. It may be called again. */
  onAnswer(): void;
}

/** Follows a reply's run into a copy. Gives the error that stopped it, if any. */
export async function readReply(
  reply: Reply,
  { copy, host, signal, asking }: { copy: Copy; host: Host; signal: AbortSignal; asking: Asking | undefined },
): Promise<ChatError | undefined> {
  signal.addEventListener('abort', () => asking?.onAnswer());
  try {
    reply.run ??= asking ? await asking.run : copy.remote.join(reply.id, reply.cursor);
    const finishReason = await reply.run.follow(signal, {
      onConnection(isOpen) {
        host.set({ status: isOpen ? 'streaming' : 'resuming' });
        if (!isOpen) return;
        for (const turn of [reply, copy.tree.get(reply.parentId)]) if (turn) turn.isSaved = true;
        asking?.onAnswer();
      },
      onEvent(event) {
        reply.take(event);
        copy.publish();
        if (event.type !== 'tool-input-available') return;
        callSafely(() => host.options().onToolCall?.(event.toolName, event.input));
      },
    });
    if (!signal.aborted) reply.end({ finishReason });
    return undefined;
  } catch (cause) {
    asking?.onAnswer();
    if (signal.aborted) return undefined;
    const error = toChatError(cause);
    if (isNotFound(error)) await recover(reply, copy).catch(() => {});
    else if (reply.run?.isOver && reply.isSaved) reply.end({ error });
    return error;
  }
}

/** The run's log is gone, but the conversation has the reply as it was last saved. */
function recover(reply: Reply, copy: Copy): Promise<unknown> {
  return copy.queue.add(() => {
    if (copy.reading === reply) copy.reading = undefined;
    return copy.pull('all');
  });
}

export function isUnfinished(turn: unknown): turn is Reply {
  return turn instanceof Reply && !turn.ending;
}
