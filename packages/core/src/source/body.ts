import { SourceError } from './error.ts';

type Chunk = string | Uint8Array;
type Chunks = ReadableStream<Chunk> | AsyncIterable<Chunk>;

/** Where streamed text comes from: plain text or server-sent events, as strings or UTF-8 bytes. */
export type Source = Response | Chunks | PromiseLike<Response | Chunks>;

export interface Body {
  isEventStream: boolean;
  chunks: AsyncIterable<string>;
}

/** How the known event shapes begin. A bare stream has no content type to tell them from plain text. */
const EVENT_OPENINGS = ['data: {"', 'data:{"', 'event: message_start'];

/** Starts to read a source. Aborting `signal` cancels the source, also in the middle of a read. */
export async function openBody(source: Source, signal: AbortSignal): Promise<Body> {
  const opened = await source;
  if (!isStream(opened)) throw notAStream(opened);
  const isResponse = 'ok' in opened;
  if (isResponse && !opened.ok) throw new SourceError('http', `The server answered with HTTP ${opened.status}`, opened);

  const rest = decode(isResponse ? opened.body : opened, signal);
  let head = '';
  while (EVENT_OPENINGS.some((opening) => opening.startsWith(head))) {
    const { done, value } = await rest.next();
    if (done) break;
    head += value;
  }
  async function* chunks(): AsyncGenerator<string> {
    yield head;
    yield* rest;
  }
  return {
    isEventStream:
      (isResponse && /^text\/event-stream/i.test(opened.headers.get('content-type') ?? '')) ||
      EVENT_OPENINGS.some((opening) => head.startsWith(opening)),
    chunks: chunks(),
  };
}

function isStream(value: unknown): boolean {
  return ['ok', 'getReader', Symbol.asyncIterator].some((key) => key in Object(value));
}

/** Says what was passed in the place of a source. */
export function notAStream(value: unknown): TypeError {
  const passed = Object.prototype.toString.call(value).slice(8, -1);
  const hint = typeof value === 'function' ? ': wrap it in textStream()' : '';
  return new TypeError(`A source must be a Response, a ReadableStream or an async iterable, but got ${passed}${hint}`);
}

async function* decode(chunks: Chunks | null, signal: AbortSignal): AsyncGenerator<string> {
  if (!chunks) return;
  // A stream's own iterator is missing in Safari, and could not cancel a pending read.
  const reader = 'getReader' in chunks ? chunks.getReader() : chunks[Symbol.asyncIterator]();
  const cancel = (): unknown =>
    Promise.resolve<unknown>('read' in reader ? reader.cancel() : reader.return?.()).catch(() => {});
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel);

  const decoder = new TextDecoder();
  for (;;) {
    const { done, value } = await ('read' in reader ? reader.read() : reader.next());
    if (signal.aborted) throw signal.reason;
    if (done) break;
    if (typeof value === 'string') yield value;
    else if (value?.byteLength >= 0) yield decoder.decode(value, { stream: true });
    else throw new SourceError('format', 'A source must give strings or bytes', value);
  }
  yield decoder.decode();
}
