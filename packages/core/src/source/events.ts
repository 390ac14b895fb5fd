import { createParser } from 'eventsource-parser';
import { SourceError } from './error.ts';
import { knownMeaning, type Meaning, type SourceEvent } from './shapes.ts';

/** How to read server-sent events of a shape that Rillmark does not know. */
export interface EventOptions {
  /** Gives the text that an event adds, or nothing. Throw to end the stream with an error. */
  select?: (event: SourceEvent) => string | null | undefined;
  /** With `select`: tells the last event. A stream that closes before it counts as dropped. */
  isLast?: (event: SourceEvent) => boolean;
}

/** A step of the answer, with the id that a server can resume after. */
export interface Delta extends Meaning {
  id?: string | undefined;
}

const DONE = '[DONE]';
/** Bounds the memory that an event without an end can take. */
const MAX_EVENT_LENGTH = 2 ** 25;

/** Turns the events of one answer, over one connection or several, into deltas. */
export class EventReader {
  /** The wait before reconnecting that the server asked for, in milliseconds. */
  retry: number | undefined;
  readonly #options: EventOptions;
  #understood = false;
  #strangeEvent: SourceEvent | undefined;
  #whole = false;
  #stepHasText = false;

  constructor(options: EventOptions = {}) {
    this.#options = options;
  }

  async *read(chunks: AsyncIterable<string>): AsyncGenerator<Delta> {
    const queue: (SourceEvent | { id: string })[] = [];
    let tooLong = false;
    const parser = createParser({
      maxBufferSize: MAX_EVENT_LENGTH,
      onId: (id) => queue.push({ id }),
      onEvent: (event) => {
        if (event.id !== undefined) queue.pop(); // `onId` has just announced this same event.
        queue.push(event);
      },
      onRetry: (milliseconds) => {
        this.retry = milliseconds;
      },
      onError: (error) => {
        tooLong ||= error.type === 'max-buffer-size-exceeded';
      },
    });

    try {
      for await (const chunk of chunks) {
        parser.feed(chunk);
        for (const event of queue.splice(0)) {
          if (!('data' in event)) yield event;
          else if (event.data === DONE) return this.#requireKnownShape();
          else yield this.#delta(event);
        }
        if (tooLong) throw new SourceError('format', `An event is longer than ${MAX_EVENT_LENGTH} characters`);
      }
    } catch (error) {
      // A connection that breaks after the last event has lost nothing.
      if (!this.#whole || error instanceof SourceError) throw error;
    }
    if (this.#whole) return;

    this.#requireKnownShape();
    // Closing the event that was under way shows whether there was one.
    parser.feed('\n\n');
    if (queue.some((event) => 'data' in event && event.data === DONE)) return;
    const { select, isLast } = this.#options;
    if (queue.length > 0 || !select || isLast)
      throw new SourceError('dropped', 'The stream ended before its last event');
  }

  #delta(event: SourceEvent): Delta {
    const meaning = this.#options.select ? this.#selected(event) : knownMeaning(event);
    if (meaning) this.#understood = true;
    else if (event.event !== 'ping') this.#strangeEvent ??= event;
    if (meaning?.last || meaning?.text) this.#whole = !!meaning.last;
    // Text that was handed on cannot be taken back, and going on would show it twice.
    if (meaning?.step === 'reset' && this.#stepHasText) {
      throw new SourceError('format', 'The server took back text that is already shown', event);
    }
    if (meaning?.step || meaning?.text) this.#stepHasText = !meaning.step;
    return { ...meaning, id: event.id };
  }

  #selected(event: SourceEvent): Meaning {
    const { select, isLast } = this.#options;
    let text: unknown;
    let last: boolean;
    try {
      text = select?.(event) ?? '';
      last = isLast?.(event) ?? false;
    } catch (error) {
      throw new SourceError('event', error instanceof Error ? error.message : String(error), error);
    }
    if (typeof text !== 'string') throw new SourceError('format', '`select` must give a string or nothing', text);
    return { text, last };
  }

  #requireKnownShape(): void {
    if (this.#understood || !this.#strangeEvent) return;
    const message = 'The events are not those of the AI SDK, OpenAI or Anthropic: use textStream(source, { select })';
    throw new SourceError('format', message, this.#strangeEvent);
  }
}

/** The text of the deltas, with a blank line for each gap between two texts. */
export async function* joinDeltas(deltas: AsyncIterable<Delta>): AsyncGenerator<string> {
  let started = false;
  let separator = '';
  for await (const { text, gap } of deltas) {
    if (gap && started) separator = '\n\n';
    if (!text) continue;
    yield separator + text;
    started = true;
    separator = '';
  }
}
