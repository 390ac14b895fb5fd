import { isId, randomId } from '../run/ids.ts';
import type { Copy } from './copy.ts';
import type { Host } from './host.ts';
import type { Reader } from './reader.ts';
import { tell } from './tabs.ts';

/** Has the server make a conversation's title, and shows it as it comes. */
export class Title {
  readonly #copy: Copy;
  readonly #reader: Reader;
  readonly #host: Host;
  #triedAt: string | undefined;

  constructor(copy: Copy, reader: Reader, host: Host) {
    this.#reader = reader;
    this.#copy = copy;
    this.#host = host;
  }

  async generate(): Promise<void> {
    await this.#write(randomId(), false).catch((error) => this.#reader.fail(error, () => this.generate()));
  }

  /** What `autoTitle` does when a reply has ended. The user has not asked for it, so it fails in silence. */
  generateOnce(): void {
    const { question, leaf } = this.#copy.tree;
    if (!this.#host.options().autoTitle || this.#host.state().title !== undefined) return;
    if (!question?.isSaved || question.id === this.#triedAt || !leaf?.messages.at(-1)?.finishReason) return;
    this.#triedAt = question.id;
    // All tabs that saw the reply end name the same run, so the model is asked once.
    this.#write(isId(question.id) ? question.id : randomId(), true).catch(() => {});
  }

  async #write(runId: string, once: boolean): Promise<void> {
    const host = this.#host;
    const { remote, queue, tree } = this.#copy;
    const { title, titleLoading } = host.state();
    if (titleLoading || (!tree.leaf && this.#copy.isLoaded)) return;
    host.set({ titleLoading: true });
    try {
      const run = await queue.add(() => remote.start('title', runId, { model: host.model(), once }));
      await run.follow(new AbortController().signal, {
        onEvent: (event) => event.type === 'data-title' && host.set({ title: event.data }),
      });
      tell({ id: remote.id });
    } catch (error) {
      host.set({ title });
      throw error;
    } finally {
      host.set({ titleLoading: false });
    }
  }
}
