import { readChunks } from './chunks.ts';
import { SourceError } from './model/error.ts';
import type { Body } from './model/packet.ts';
import { type Chunks, isChunks, notAStream, type Reading } from './reading.ts';

/** Where an answer comes from: a stream of strings, of UTF-8 bytes, or of an SDK's objects. */
export type Source<Chunk = string | object> = Response | Chunks<Chunk> | PromiseLike<Response | Chunks<Chunk>>;

/** What `textStream` gives has been read already, and is plain text whatever it looks like. */
export interface Answer {
  isAnswer?: true;
  /** Whether each reader gets it from the start. */
  isReplayable?: true;
}

/** Events and JSON, or too little text to rule them out. All other text needs no further code. */
const WIRE_OPENING = /^\s*(?:\[\s*|[deir][a-z]{0,4})?(?:[:{]|$)/;

/** Starts to read a source. Aborting `signal` cancels the source, also in the middle of a read. */
export async function openBody(source: Source<unknown>, signal: AbortSignal, reading?: Reading): Promise<Body> {
  const opened = await source;
  if (!('ok' in Object(opened)) && !isChunks(opened)) throw notAStream(opened);
  const isResponse = 'ok' in opened;
  if (isResponse && !opened.ok) throw new SourceError('http', `The server answered with HTTP ${opened.status}`, opened);

  const type = (isResponse && opened.headers.get('content-type')) || '';
  const rest = readChunks(isResponse ? opened.body : opened, signal, reading);
  let head: unknown = '';
  while (head === '') {
    const { done, value } = await rest.next();
    if (done) break;
    head = value;
  }
  async function* chunks(): AsyncGenerator<string> {
    yield asText(head);
    for await (const chunk of rest) yield asText(chunk);
  }
  const mayBeWire =
    !(opened as Answer).isAnswer &&
    (typeof head !== 'string' || WIRE_OPENING.test(head) || /event-stream|json|html/i.test(type));
  return { type, head, rest, mayBeWire, chunks: chunks() };
}

function asText(chunk: unknown): string {
  if (typeof chunk === 'string') return chunk;
  throw new SourceError('format', 'A source must give strings or bytes', chunk);
}
