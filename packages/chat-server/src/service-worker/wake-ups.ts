import { type Batch, nameOf, type RunKey } from '../store/contract.ts';
import { Groups } from '../store/groups.ts';

type Topic = 'log' | 'abort';

interface WakeUp {
  name: string;
  batch: Batch | undefined;
}

/** Tells the watchers of a run that it has changed, in every worker and tab that uses the same database. */
export class WakeUps {
  readonly #channelName: string;
  readonly #listeners = new Groups<(batch?: Batch) => void>();
  #channel: BroadcastChannel | undefined;

  constructor(dbName: string) {
    this.#channelName = `rillmark-chat:runs:${dbName}`;
  }

  watch(topic: Topic, run: RunKey, listener: (batch?: Batch) => void): () => void {
    this.#open();
    return this.#listeners.add(`${topic}:${nameOf(run)}`, listener);
  }

  send(topic: Topic, run: RunKey, batch?: Batch): void {
    const wakeUp = { name: `${topic}:${nameOf(run)}`, batch };
    this.#open().postMessage(wakeUp);
    // A channel does not hear itself.
    this.#deliver(wakeUp);
  }

  #open(): BroadcastChannel {
    if (this.#channel) return this.#channel;
    this.#channel = new BroadcastChannel(this.#channelName);
    this.#channel.onmessage = ({ data }) => this.#deliver(data);
    return this.#channel;
  }

  #deliver({ name, batch }: WakeUp): void {
    for (const listener of this.#listeners.get(name)) listener(batch);
  }
}
