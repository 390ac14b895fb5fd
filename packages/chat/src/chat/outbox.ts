import type { Host } from './host.ts';
import type { OpenChat } from './open-chat.ts';
import { Question } from './question.ts';
import { Reply } from './reply.ts';
import type { MessageOptions } from './types.ts';

/** Sends the messages that were typed ahead, one after each reply that ends well. */
export class Outbox {
  readonly #open: OpenChat;
  readonly #host: Host;

  constructor(open: OpenChat, host: Host) {
    this.#open = open;
    this.#host = host;
  }

  add(text: string, { attachments, model, system }: MessageOptions): void {
    const { copy } = this.#open;
    const { id, isEmpty } = new Question(text, attachments);
    if (isEmpty) return;
    copy.queued = [...copy.queued, { id, text, attachments, model, system }];
    copy.publish();
    if (copy.isLoaded) this.flush();
    else if (!this.#host.state().error) this.#open.load();
  }

  remove(id: string): void {
    const { copy } = this.#open;
    copy.queued = copy.queued.filter((message) => message.id !== id);
    copy.publish();
  }

  /** Sends the first, unless something is under way, has failed, or waits for an answer that it would deny. */
  flush(): void {
    const open = this.#open;
    const {
      queued: [first],
      tree: { leaf },
      pause,
      isLoaded,
    } = open.copy;
    const hasEndedWell = !leaf || (leaf instanceof Reply && leaf.ending?.finishReason);
    if (!first || !hasEndedWell || pause || !isLoaded || open.isLeft || this.#host.state().status !== 'idle') return;
    this.remove(first.id);
    open.send(new Question(first.text, first.attachments, first.id), first);
  }
}
