import { SourceError } from './model/error.ts';
import { type Chunks, type Reading, startReading } from './reading.ts';

/** What the streams of OpenAI's, Anthropic's and Ollama's SDKs have besides. */
export interface SdkStream {
  controller?: SdkStream;
  abort?(): void;
  /** Of a `.stream()` helper, which keeps no chunks for a reader who comes late. */
  ended?: boolean;
}

/** The chunks of a stream of any kind, with bytes decoded. */
export async function* readChunks(
  chunks: Chunks<unknown> | null,
  signal: AbortSignal,
  reading?: Reading,
): AsyncGenerator<unknown> {
  if (!chunks) return;
  const { controller } = chunks as SdkStream;
  const { reader, hadEnded } = reading ?? startReading(chunks);
  let interrupt: ((step: IteratorResult<unknown>) => void) | undefined;
  const cancel = (): void => {
    Promise.resolve<unknown>('read' in reader ? reader.cancel() : reader.return?.()).catch(() => {});
    // A generator's `return` waits for the next chunk. The request need not, and neither does the reader.
    interrupt?.({ value: '' });
    (controller ?? (chunks as SdkStream)).abort?.();
  };
  if (signal.aborted) cancel();
  else signal.addEventListener('abort', cancel);

  // Jest's jsdom has no decoder, and strings and objects need none.
  let decoder: TextDecoder | undefined;
  let isEmpty = true;
  while (!signal.aborted && !(controller && hadEnded)) {
    const { done, value } = await new Promise<Partial<IteratorResult<unknown>>>((resolve, reject) => {
      interrupt = resolve;
      Promise.resolve('read' in reader ? reader.read() : reader.next()).then(resolve, reject);
    });
    if (done || signal.aborted) break;
    isEmpty = false;
    if (value?.byteLength >= 0) {
      decoder ??= new TextDecoder();
      yield decoder.decode(value, { stream: true });
    } else {
      yield value;
    }
  }
  if (signal.aborted) throw signal.reason;
  // These SDKs say nothing when they find no events, as in an HTML page.
  if (controller && isEmpty) throw new SourceError('dropped', 'The stream ended before its first event');
  signal.removeEventListener('abort', cancel);
  if (decoder) yield decoder.decode();
}
