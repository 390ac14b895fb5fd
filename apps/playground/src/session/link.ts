import { readSettings, type Settings, sharedSettings } from './settings.ts';
import { asEditorText, MAX_BYTES } from './text.ts';

/** What a link holds. docs/playground.md describes the format. */
export interface Shared {
  text: string;
  settings: Partial<Settings>;
}

const PREFIX = '#share=';
const VERSION = '1';
const MAX_FRAGMENT_LENGTH = 64_000;
/** A browser inflates each piece whole, to about 1,000 times its size at most. Small pieces bound the excess. */
const PIECE_BYTES = 512;

const DAMAGED = 'This link is damaged, or was cut short when it was copied.';
const TOO_LARGE = 'This link is too large to open.';

export function isLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The URL fragment for a text. It rejects, with a message for the user, a text that `readLink` would refuse. */
export async function writeLink(text: string, settings: Settings): Promise<string> {
  const json = new Blob([JSON.stringify({ text, settings: sharedSettings(settings) })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const fragment = `${PREFIX}${VERSION}.${toBase64Url(new Uint8Array(packed))}`;
  if (json.size > MAX_BYTES || fragment.length > MAX_FRAGMENT_LENGTH) {
    throw new Error('This text is too long for a link. Shorten it, or use Export HTML.');
  }
  return fragment;
}

/** What a URL fragment holds. It rejects with a message for the user. */
export async function readLink(fragment: string): Promise<Shared> {
  const [, version, payload] = /^(\d{1,4})\.(.*)$/.exec(fragment.slice(PREFIX.length)) ?? [];
  if (!version) throw new Error(DAMAGED);
  if (version !== VERSION) throw new Error(`This link has format version ${version}, which needs a newer playground.`);
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw new Error(TOO_LARGE);

  let content: { text?: unknown; settings?: unknown } | null = null;
  let json: string | undefined;
  try {
    json = await inflate(fromBase64Url(payload));
    if (json !== undefined) content = JSON.parse(json);
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (json === undefined) throw new Error(TOO_LARGE);
  if (typeof content?.text !== 'string') throw new Error(DAMAGED);
  return { text: asEditorText(content.text), settings: sharedSettings(readSettings(content.settings)) };
}

/** The UTF-8 text in zlib data, or `undefined` as soon as it passes `MAX_BYTES`. */
async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (offset >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(offset, offset + PIECE_BYTES));
      offset += PIECE_BYTES;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.length;
    if (size > MAX_BYTES) break;
    text += decoder.decode(value, { stream: true });
  }
  await reader.cancel();
  return undefined;
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
}
