import { toBase64 } from '../common/base64.ts';
import { randomId } from '../common/ids.ts';
import { Refusal } from '../common/refusal.ts';
import type { Conversation } from '../conversation/conversation.ts';
import { filesOf, type Message } from '../conversation/message.ts';
import { type Call, conversationOf } from './call.ts';
import { toView } from './view.ts';

/** What a browser shows without running anything. All else is bytes to download, whatever its sender called it. */
const PICTURE = /^image\/(?:png|jpeg|gif|webp|avif)$/;
const EXPORT_VERSION = 1;

export async function readFile(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const [, messageId, index] = call.ids;
  const message = await conversation.message(messageId);
  const file = message && filesOf(message)[Number(index)];
  if (!file) throw new Refusal('not-found', 'The server does not have this file');

  const isPicture = PICTURE.test(file.mimeType);
  const headers = downloadHeaders(call, isPicture ? 'inline' : 'attachment', file.name ?? 'attachment');
  headers.set('content-type', isPicture ? file.mimeType : 'application/octet-stream');
  // The owner is checked at every showing, but the bytes are sent once.
  headers.set('cache-control', 'private, no-cache');
  headers.set('etag', `"${file.id}"`);
  if (call.request.headers.get('if-none-match')?.includes(file.id)) return new Response(null, { status: 304, headers });
  return new Response(await bodyOf(conversation.fileRanges(file)), { headers });
}

export async function exportConversation(call: Call): Promise<Response> {
  const conversation = conversationOf(call);
  const { id, title, headId } = await conversation.summary();
  const messages = await conversation.withEndings((await conversation.messages()).messages);
  const pieces = exported({ version: EXPORT_VERSION, id, title, headId }, messages, conversation);
  const body = await bodyOf(pieces);
  const headers = downloadHeaders(call, 'attachment', `conversation-${id}.json`);
  headers.set('content-type', 'application/json');
  headers.set('cache-control', 'no-store');
  return new Response(body, { headers });
}

/** Holds one piece at a time, however slow its reader is. A failure at the first is still a refusal. */
async function bodyOf(pieces: AsyncGenerator<Uint8Array | string>): Promise<ReadableStream<Uint8Array>> {
  const encoder = new TextEncoder();
  let first: IteratorResult<Uint8Array | string> | undefined = await pieces.next();
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        const { done, value } = first ?? (await pieces.next());
        first = undefined;
        if (done) controller.close();
        else controller.enqueue(typeof value === 'string' ? encoder.encode(value) : value);
      },
    },
    { highWaterMark: 0 },
  );
}

async function* exported(
  head: object,
  messages: readonly Message[],
  conversation: Conversation,
): AsyncGenerator<string> {
  // Stands for a file's address, and is in no text.
  const gap = randomId();
  yield `${JSON.stringify(head).slice(0, -1)},"messages":[`;
  for (const message of messages) {
    const [start, ...afterFiles] = JSON.stringify(toView(message, () => gap, conversation.context.hooks)).split(gap);
    yield `${message === messages[0] ? '' : ','}\n${start}`;
    for (const [index, file] of filesOf(message).entries()) {
      yield `data:${file.mimeType};base64,`;
      for await (const range of conversation.fileRanges(file)) yield toBase64(range);
      yield afterFiles[index];
    }
  }
  yield '\n]}\n';
}

function downloadHeaders({ responseHeaders: headers }: Call, disposition: string, name: string): Headers {
  const encoded = encodeURIComponent(name.replace(/[/\\]/g, '_')).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  headers.set('content-disposition', `${disposition}; filename*=UTF-8''${encoded}`);
  headers.set('content-security-policy', "default-src 'none'; sandbox");
  headers.set('x-content-type-options', 'nosniff');
  return headers;
}
