import { SourceError } from './error.ts';
import type { Delta } from './events.ts';

/** Remembers how far an answer has come, and takes out what a new connection repeats. */
export class Progress {
  lastEventId: string | undefined;
  /** False once two texts shared an id: such ids do not say where to resume. */
  canResume = true;
  readonly #ids = new Set<string>();
  /** The text since the last id, which a server resuming after that id sends again. */
  #tail = '';
  /** The part of the tail that this connection has yet to repeat. */
  #owed = '';
  /** `resuming`: no new id on this connection yet. `behind`: the server went back further than it was asked to. */
  #state: 'live' | 'resuming' | 'behind' = 'live';

  /** Call when a connection opens. */
  rewind(): void {
    this.#owed = this.#tail;
    this.#state = 'resuming';
  }

  /** What is new in a delta. */
  admit(delta: Delta): Delta {
    const { id, text = '' } = delta;
    const knownId = !!id && this.#ids.has(id);
    if (knownId && this.#state !== 'live') {
      this.#state = id === this.lastEventId ? 'resuming' : 'behind';
      this.#owed = this.#tail;
      return {};
    }
    if (this.#state === 'behind' && !id) return {};
    if (knownId && text) this.canResume = false;

    const repeated = text.slice(0, this.#owed.length);
    if (!this.#owed.startsWith(repeated)) throw differentAnswer();
    const fresh = { text: text.slice(repeated.length), gap: delta.gap && !this.#owed };
    this.#owed = this.#owed.slice(repeated.length);
    this.#tail += fresh.text;
    if (id && !knownId) {
      this.#ids.add(id);
      this.lastEventId = id;
      this.#tail = this.#owed;
      this.#state = 'live';
    }
    return fresh;
  }

  /** Call when the answer has ended. */
  end(): void {
    if (this.#owed) throw differentAnswer();
  }
}

function differentAnswer(): SourceError {
  return new SourceError('format', 'The reopened stream does not continue the text so far');
}
