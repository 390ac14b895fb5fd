import { fromBase64 } from '../common/base64.ts';
import { hashOf } from '../common/ids.ts';
import { Refusal } from '../common/refusal.ts';
import type { Conversation } from '../conversation/conversation.ts';
import { filesOf, type Upload } from '../conversation/message.ts';
import type { FileInfo } from '../conversation/part.ts';
import { Allowance, type Label, nameOf } from './allowance.ts';
import { download } from './download.ts';
import type { AttachmentOptions } from './types.ts';

/** An attachment as a client gives it. */
export interface Given {
  mimeType: string | undefined;
  name: string | undefined;
  data?: string | undefined;
  url: string | undefined;
}

/** For all of a message's. A client gives up on a request after 20 s. */
const DOWNLOAD_MS = 15_000;
const OWN_FILE = /\/conversations\/([\w-]{1,64})\/files\/([\w-]{1,64})\/(\d{1,4})$/;
const DATA_URL = /^data:[^,]{0,300};base64,/;

/** Whether the server may have to fetch it. */
export function isAddress({ data, url = '' }: Given): boolean {
  return data === undefined && !DATA_URL.test(url) && !OWN_FILE.test(url.slice(-200));
}

export async function toUploads(
  given: readonly Given[],
  conversation: Conversation,
  options: AttachmentOptions = {},
): Promise<Upload[]> {
  const allowance = new Allowance(given.length, conversation.context.limits, options);
  const hosts = options.hosts ?? [];
  const uploads: Upload[] = [];
  let signal: AbortSignal | undefined;

  for (const { mimeType, name, url = '', data = base64In(url) } of given) {
    const label = allowance.label(mimeType, name);
    const stored = data === undefined && (await storedAt(url, label, conversation));
    if (stored) {
      allowance.take(label, stored.size);
      uploads.push({ info: stored });
      continue;
    }
    signal ??= AbortSignal.timeout(DOWNLOAD_MS);
    const bytes =
      data === undefined
        ? await download(url, label, { hosts, maxBytes: allowance.bytesLeft, signal })
        : decode(data, label);
    allowance.take(label, bytes?.length ?? Infinity, !!bytes);
    if (bytes) uploads.push({ info: { ...label, id: await hashOf(bytes), size: bytes.length }, bytes });
  }
  return uploads;
}

function base64In(url: string): string | undefined {
  const head = DATA_URL.exec(url)?.[0];
  return head && url.slice(head.length);
}

function decode(data: string, label: Label): Uint8Array {
  const bytes = fromBase64(data);
  if (bytes) return bytes;
  throw new Refusal('bad-request', `${nameOf(label)} is not in base64`);
}

/** An address that this conversation has given out is looked up, and never fetched. */
async function storedAt(url: string, label: Label, conversation: Conversation): Promise<FileInfo | undefined> {
  const [, conversationId, messageId, index] = OWN_FILE.exec(url.slice(-200)) ?? [];
  if (conversationId !== conversation.key.id) return undefined;
  const message = await conversation.message(messageId);
  const file = message && filesOf(message)[Number(index)];
  if (file) return file;
  throw new Refusal('not-found', `${nameOf(label)} is no longer on the server`);
}
