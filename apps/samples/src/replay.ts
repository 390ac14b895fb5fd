import { defaultPace, pacedChunks } from './pace.ts';
import { getSample, samples } from './samples.ts';

const MAX_TEXT_LENGTH = 1_000_000;
const HEADERS = {
  'content-type': 'text/plain; charset=utf-8',
  // Compression and content sniffing would both hold the first chunks back.
  'cache-control': 'no-store, no-transform',
  'x-content-type-options': 'nosniff',
};

/**
 * The replay route of every app: streams a text as a model would. GET replays `?sample=`; POST replays the request's
 * body. Both take `speed` (characters per second), `chunkSize` and `offset` (characters to skip) in the query.
 */
export async function replay(request: Request): Promise<Response> {
  const query = new URL(request.url).searchParams;
  try {
    const text =
      request.method === 'POST' ? await request.text() : getSample(query.get('sample') ?? samples[0].id).text;
    if (text.length > MAX_TEXT_LENGTH) throw new RangeError(`The text is longer than ${MAX_TEXT_LENGTH} characters`);
    const chunks = pacedChunks(text.slice(wholeNumber(query, 'offset', 0) ?? 0), {
      speed: wholeNumber(query, 'speed', 1) ?? defaultPace.speed,
      chunkSize: wholeNumber(query, 'chunkSize', 1) ?? defaultPace.chunkSize,
    });
    return new Response(toBytes(chunks), { headers: HEADERS });
  } catch (error) {
    if (error instanceof RangeError) return new Response(error.message, { status: 400, headers: HEADERS });
    throw error;
  }
}

function wholeNumber(query: URLSearchParams, name: string, least: number): number | undefined {
  if (!query.has(name)) return undefined;
  const value = Number(query.get(name));
  if (!Number.isInteger(value) || value < least) throw new RangeError(`${name} must be a whole number from ${least}`);
  return value;
}

function toBytes(chunks: AsyncGenerator<string>): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return new ReadableStream({
    async pull(controller): Promise<void> {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  });
}
