import { isNotFound } from '../error.ts';
import { addressOf, type Call, type ConnectionOptions } from '../run/connection.ts';
import type { Rating } from '../run/events.ts';
import { request } from '../run/request.ts';
import { Run } from '../run/run.ts';
import { type FileUrl, type Question, urlOf } from './question.ts';
import type { Locate } from './reply.ts';
import type { Attachment } from './types.ts';
import { filePathOf, pathOf, type Snapshot } from './wire.ts';

/** Past this, attachments are checked before they are sent. */
const LONG_UPLOAD_BYTES = 300_000;

/** The routes of one conversation. */
export class Remote {
  readonly id: string;
  readonly #options: () => ConnectionOptions;
  #deletedAt: number | undefined;

  constructor(id: string, options: () => ConnectionOptions) {
    this.id = id;
    this.#options = options;
  }

  readonly fileUrl: FileUrl = (messageId, index) => addressOf(this.#options(), filePathOf(this.id, messageId, index));

  /** The server knows its prefix, and only the client the whole address at which that is reached. */
  readonly locate: Locate = (url) => {
    const [messageId, index] = url.split('/').slice(-2);
    return this.fileUrl(messageId, Number(index));
  };

  /** A conversation that the server does not have is an empty one. */
  async read(after: string | undefined): Promise<Snapshot> {
    const snapshot = await this.#ifPresent<Snapshot>(after ? `?after=${after}` : '');
    return snapshot ?? { messages: [], isWhole: true };
  }

  setHead(headId: string | undefined): Promise<void> {
    return this.#ifPresent('', { headId: headId ?? null });
  }

  rate(replyId: string, rating: Rating | undefined): Promise<void> {
    return request(this.#options, { path: `${pathOf(this.id)}/rate`, body: { replyId, rating } });
  }

  /** Deletes what the conversation has at the first call. However late a request is repeated, it deletes no more. */
  async delete(): Promise<void> {
    const lastAgo = (): string => {
      const now = Date.now();
      this.#deletedAt ??= now;
      return `?lastAgo=${Math.max(now - this.#deletedAt, 0)}`;
    };
    const lastId = (await this.#ifPresent<Snapshot>(lastAgo))?.messages.at(-1)?.id;
    if (lastId) await this.#ifPresent('/delete', { lastId });
  }

  /** Spares an upload that would be refused, and whose refusal a browser may report only as a lost connection. */
  async check({ attachments }: Question): Promise<void> {
    const files = attachments.map((file) => ({ name: file.name, mimeType: file.mimeType, size: sizeOf(file) }));
    if (files.reduce((sum, { size = 0 }) => sum + size, 0) < LONG_UPLOAD_BYTES) return;
    await request(this.#options, { path: '/attachments/check', body: { files } });
  }

  /** A run that `body` starts, once somebody follows it. */
  start(route: 'messages' | 'agent' | 'continue' | 'title', id: string, body: object): Run {
    return new Run(id, this.#options, { question: Promise.resolve({ path: `${pathOf(this.id)}/${route}`, body }) });
  }

  join(id: string, cursor: number): Run {
    return new Run(id, this.#options, { cursor });
  }

  async #ifPresent<Value>(rest: string | (() => string), body?: object): Promise<Value | undefined> {
    const call = (): Call => ({ path: pathOf(this.id) + (typeof rest === 'string' ? rest : rest()), body });
    try {
      return await request<Value>(this.#options, call);
    } catch (error) {
      if (isNotFound(error)) return undefined;
      throw error;
    }
  }
}

/** Of a file whose bytes go along, to within two. */
function sizeOf(file: Attachment): number | undefined {
  const url = urlOf(file);
  if (!url.startsWith('data:')) return undefined;
  return Math.max(Math.floor(((url.length - url.indexOf(',') - 1) * 3) / 4) - 2, 0) || undefined;
}
