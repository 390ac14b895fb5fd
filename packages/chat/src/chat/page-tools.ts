import { toChatError } from '../error.ts';
import type { Pause } from '../run/events.ts';
import { decide } from './decide.ts';
import type { Host } from './host.ts';
import type { OpenChat } from './open-chat.ts';
import type { PageResult } from './question.ts';

/** Runs the call that the shown branch has paused at, if it is one for this page. */
export class PageTools {
  readonly #open: OpenChat;
  readonly #host: Host;
  #running: { id: string; stop: AbortController } | undefined;
  /** A result that did not get through must not start its tool again and again. */
  #answeredId: string | undefined;

  constructor(open: OpenChat, host: Host) {
    this.#open = open;
    this.#host = host;
  }

  follow(): void {
    const pause = this.#open.isLeft ? undefined : this.#open.copy.pause;
    const id = pause?.isForPage && pause.id !== this.#answeredId ? pause.id : undefined;
    if (id === this.#running?.id) return;
    this.#running?.stop.abort();
    this.#running = id ? { id, stop: new AbortController() } : undefined;
    if (pause && this.#running) this.#run(pause, this.#running.stop.signal);
  }

  /** Lets a call that still waits run again. */
  forget(): void {
    this.#answeredId = undefined;
  }

  async #run({ id, toolName, toolCallId }: Pause, signal: AbortSignal): Promise<void> {
    const open = this.#open;
    const args = open.copy.tree.messages.findLast((row) => row.toolCallId === toolCallId)?.toolArgs;
    // This may be in the middle of a render.
    await Promise.resolve();
    const tool = this.#host.options().tools?.[toolName];
    if (!tool || signal.aborted) return;
    let result: PageResult;
    try {
      // What JSON cannot hold is the tool's failure.
      result = JSON.parse(JSON.stringify({ output: await tool(args, { id, signal }) }));
    } catch (error) {
      result = { error: toChatError(error).message };
    }
    if (signal.aborted) return;
    this.#answeredId = id;
    this.#running = undefined;
    await decide(open, { id, approved: true, reason: '', result });
  }
}
