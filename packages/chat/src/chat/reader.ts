import { type ChatError, isNotFound, toChatError } from '../error.ts';
import { callSafely } from '../observable.ts';
import type { Run } from '../run/run.ts';
import type { Copy } from './copy.ts';
import type { Host } from './host.ts';
import type { Reply } from './reply.ts';

/** How a reply that the server does not have yet is asked for. */
export interface Asking {
  run: Promise<Run>;
  /** Called when the server has the reply, or that is no longer waited for. It may be called again. */
  onSettled(): void;
}

/** Reads one reply at a time into a copy. A chat's `status` and `loading` say what this is doing. */
export class Reader {
  /** Resolves when the reply that is being read, if any, has been dealt with. */
  done: Promise<void> | undefined;
  /** What would mend the last failure. */
  again: (() => Promise<void>) | undefined;
  readonly #copy: Copy;
  readonly #host: Host;
  #stop: AbortController | undefined;

  constructor(copy: Copy, host: Host) {
    this.#copy = copy;
    this.#host = host;
  }

  /** Unless `rest` comes first, `onEnd` is called after the last event, or with what kept that from coming. */
  read(reply: Reply, asking: Asking | undefined, onEnd: (error: ChatError | undefined) => void): Promise<void> {
    this.#stop = new AbortController();
    const { signal } = this.#stop;
    this.#copy.reading = reply;
    this.again = undefined;
    this.#host.set({ status: asking ? 'streaming' : 'resuming', loading: true, error: undefined });
    this.#copy.publish();
    this.done = this.#follow(reply, asking, signal).then((error) => {
      if (signal.aborted) return;
      this.rest();
      onEnd(error);
    });
    return this.done;
  }

  /** Stops reading, and forgets any failure. */
  rest(): void {
    this.#stop?.abort();
    this.done = this.again = this.#copy.reading = undefined;
    this.#host.set({ status: 'idle', loading: false, error: undefined });
    this.#copy.publish();
  }

  /** A reply that is being read goes on. */
  fail(cause: unknown, again?: () => Promise<void>): void {
    this.again = again;
    this.#copy.publish();
    this.#host.fail(toChatError(cause), this.done ? { loading: true } : { status: 'error' });
  }

  async #follow(reply: Reply, asking: Asking | undefined, signal: AbortSignal): Promise<ChatError | undefined> {
    const copy = this.#copy;
    const host = this.#host;
    signal.addEventListener('abort', () => asking?.onSettled());
    try {
      reply.run ??= asking ? await asking.run : copy.remote.join(reply.id, reply.cursor);
      const finishReason = await reply.run.follow(signal, {
        onConnection(isOpen) {
          host.set({ status: isOpen ? 'streaming' : 'resuming' });
          if (!isOpen) return;
          for (const turn of [reply, copy.tree.get(reply.parentId)]) if (turn) turn.isSaved = true;
          asking?.onSettled();
        },
        onEvent(event) {
          reply.take(event, copy.remote.locate);
          copy.publish();
          if (event.type !== 'tool-input-available' || event.isRetold) return;
          callSafely(() => host.options().onToolCall?.(event.toolName, event.input));
        },
      });
      if (!signal.aborted) reply.end({ finishReason });
      return undefined;
    } catch (cause) {
      asking?.onSettled();
      if (signal.aborted) return undefined;
      const error = toChatError(cause);
      if (isNotFound(error)) await this.#recover(reply).catch(() => {});
      else if (reply.run?.isOver && reply.isSaved) reply.end({ error });
      return error;
    }
  }

  /** The run's log is gone, but the conversation has the reply as it was last saved. */
  #recover(reply: Reply): Promise<unknown> {
    const copy = this.#copy;
    return copy.queue.add(() => {
      if (copy.reading === reply) copy.reading = undefined;
      return copy.pull();
    });
  }
}
