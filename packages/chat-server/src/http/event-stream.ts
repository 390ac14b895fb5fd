import { failure, INTERRUPTED } from '../run/events.ts';
import type { LogReader, Reading } from '../run/reader.ts';

const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  // Compression would hold events back, and so would nginx's buffer.
  'cache-control': 'no-cache, no-store, no-transform',
  'x-accel-buffering': 'no',
  'x-content-type-options': 'nosniff',
  'x-vercel-ai-ui-message-stream': 'v1',
};

const HEARTBEAT = ':\n\n';
const encoder = new TextEncoder();

const withoutId = (data: object): string => `data: ${JSON.stringify(data)}\n\n`;

/** What follows the last stored event. These are not in the log, so they have no id. */
const ENDINGS: Record<Reading['status'], string> = {
  running: '',
  ended: 'data: [DONE]\n\n',
  interrupted: withoutId(INTERRUPTED),
  unavailable: withoutId(failure('unavailable', 'The server cannot reach its store')),
};

/** A run as server-sent events. More is read from the log only when the connection has taken the last. */
export function eventStream(reader: LogReader, headers: Headers, onLeave?: () => void): Response {
  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>(
    {
      // Servers send the headers with the first bytes.
      start: (controller) => controller.enqueue(encoder.encode(HEARTBEAT)),
      async pull(controller): Promise<void> {
        const { after, events, status } = await reader.next();
        if (isCancelled) return;
        const text = events.map((event, index) => `id: ${after + index + 1}\ndata: ${event}\n\n`).join('');
        const chunk = text + ENDINGS[status];
        controller.enqueue(encoder.encode(chunk || HEARTBEAT));
        if (status !== 'running') controller.close();
      },
      cancel(): void {
        isCancelled = true;
        reader.rest();
        onLeave?.();
      },
    },
    { highWaterMark: 0 },
  );
  for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
  return new Response(body, { headers });
}
